package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.scheme.TopicName;

/**
 * A phrase that many papers use and that is no label of the scheme.
 *
 * @param parent the topic that most goes with it
 * @param admission once it has been proposed, what the review queue did with it
 */
public record MissingPhrase(
        String phrase,
        int papers,
        @Nullable TopicName parent,
        @Nullable Admission admission) {
    public MissingPhrase(String phrase, int papers, @Nullable TopicName parent) {
        this(phrase, papers, parent, null);
    }

    public static int countQueued(List<MissingPhrase> proposed) {
        return (int) proposed.stream()
                .filter(each -> each.admission == Admission.QUEUED)
                .count();
    }
}

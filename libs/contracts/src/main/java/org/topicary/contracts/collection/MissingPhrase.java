package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import org.topicary.contracts.scheme.TopicName;

/**
 * A phrase that many papers use and that is no label of the scheme.
 *
 * @param parent the topic that most goes with it
 * @param proposedBefore whether an earlier request has sent it from this collection to the review queue
 */
public record MissingPhrase(
        String phrase, int papers, @Nullable TopicName parent, boolean proposedBefore) {
    public MissingPhrase(String phrase, int papers, @Nullable TopicName parent) {
        this(phrase, papers, parent, false);
    }

    public MissingPhrase withProposedBefore(boolean proposed) {
        return new MissingPhrase(phrase, papers, parent, proposed);
    }
}

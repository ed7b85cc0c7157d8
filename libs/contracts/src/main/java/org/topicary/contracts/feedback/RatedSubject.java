package org.topicary.contracts.feedback;

import io.smallrye.graphql.api.Nullable;
import org.topicary.contracts.scheme.TopicName;

/**
 * A topic or one of its relations. A link in the hierarchy is always told from its child.
 *
 * @param parent of a link in the hierarchy
 * @param alternativeLabel of a label's relation to its topic
 */
public record RatedSubject(
        TopicName topic,
        @Nullable TopicName parent,
        @Nullable String alternativeLabel) {
    public String describe() {
        if (parent != null) {
            return "'" + topic.label() + "' child of '" + parent.label() + "'";
        }
        return (alternativeLabel == null ? "" : "'" + alternativeLabel + "' alternative label of ") + "'"
                + topic.label() + "'";
    }
}

package org.topicary.contracts.scheme;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * What a scheme says about a topic beyond its place in the hierarchy.
 *
 * @param aliases the other IRIs that resolve to it
 * @param successors what replaces it, if it is deprecated
 */
public record TopicDescription(
        List<TopicLabel> labels,
        List<String> notations,
        List<TopicNote> definitions,
        List<TopicNote> scopeNotes,
        List<String> aliases,
        List<TopicName> related,
        List<TopicLink> outsideLinks,
        boolean deprecated,
        List<TopicName> successors) {

    public record TopicLabel(String text, @Nullable String language, LabelKind kind) {}

    public enum LabelKind {
        PREFERRED,
        ALTERNATIVE,
        HIDDEN
    }

    public record TopicNote(String text, @Nullable String language) {}

    /** The relation is the local name of a property, such as {@code sameAs}. */
    public record TopicLink(String relation, String iri) {}
}

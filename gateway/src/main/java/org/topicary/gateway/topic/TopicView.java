package org.topicary.gateway.topic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.TopicDescription;
import org.topicary.contracts.scheme.TopicDescription.LabelKind;
import org.topicary.contracts.scheme.TopicDescription.TopicLabel;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;

/** A topic as its page tells it. */
public record TopicView(String iri, String label, TopicDescription about, List<TopicName> parents, List<Group> groups) {
    /** The relations, each read from the topic, in the order in which they are shown. */
    public enum Kind {
        CHILD_OF,
        PARENT_OF,
        ALTERNATIVE_LABEL,
        RELATED_TO,
        CONTRIBUTES_TO
    }

    /** All that a topic has one relation to. */
    public record Group(Kind kind, List<Other> others) {}

    /** The other end of a relation: a topic, or a label, which has no IRI and may have a language. */
    public record Other(
            String label, @Nullable String iri, @Nullable String language) {}

    static TopicView of(TopicDetail topic) {
        TopicDescription about = requireNonNull(topic.description());
        List<Group> groups = Stream.of(
                        topics(Kind.CHILD_OF, topic.parents()),
                        topics(Kind.PARENT_OF, topic.children()),
                        labels(topic.label(), about.labels()),
                        topics(Kind.RELATED_TO, about.related()),
                        topics(Kind.CONTRIBUTES_TO, topic.contributesTo()))
                .filter(group -> !group.others.isEmpty())
                .toList();
        return new TopicView(topic.iri(), topic.label(), about, topic.parents(), groups);
    }

    public List<SiteLinks> sites() {
        return SiteLinks.of(about.outsideLinks());
    }

    private static Group topics(Kind kind, List<TopicName> topics) {
        return new Group(
                kind,
                topics.stream()
                        .map(topic -> new Other(topic.label(), topic.iri(), null))
                        .toList());
    }

    private static Group labels(String preferred, List<TopicLabel> labels) {
        return new Group(
                Kind.ALTERNATIVE_LABEL,
                labels.stream()
                        .filter(label -> label.kind() != LabelKind.HIDDEN
                                && !label.text().equals(preferred))
                        .map(label -> new Other(label.text(), null, label.language()))
                        .distinct()
                        .toList());
    }
}

package org.topicary.gateway.scheme;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.topicary.contracts.scheme.Relation;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.Calls;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.TopicLookup;

/** Finds the ways into a scheme: its largest roots, each with its largest children. */
@Singleton
public final class TopTopics {
    private static final int MEASURED = 36;
    private static final int SHOWN = 12;
    private static final int CHILDREN_OF_THE_FIRST = 40;
    private static final int CHILDREN_OF_OTHERS = 6;
    private static final Comparator<TopicDetail> MOST_CHILDREN_FIRST =
            comparingInt(topic -> -topic.children().size());

    private final TopicLookup topics;

    /** A root with some of its children, and how many more it has. */
    public record Root(TopicName topic, int descendants, List<TopicName> children, int others) {}

    private record Measured(TopicDetail root, int descendants) {}

    TopTopics(TopicLookup topics) {
        this.topics = topics;
    }

    /** A flat scheme has thousands of roots, so only those with the most children are measured. */
    Uni<List<Root>> of(SchemeView scheme) {
        return topics.roots(scheme)
                .map(roots -> roots.stream()
                        .sorted(MOST_CHILDREN_FIRST)
                        .limit(MEASURED)
                        .toList())
                .chain(roots -> Calls.each(roots, root -> measure(scheme, root)))
                .map(roots -> roots.stream()
                        .sorted(comparingInt(root -> -root.descendants))
                        .limit(SHOWN)
                        .toList())
                .chain(roots -> Calls.each(
                        roots,
                        root -> open(
                                scheme, root, root.equals(roots.get(0)) ? CHILDREN_OF_THE_FIRST : CHILDREN_OF_OTHERS)));
    }

    private Uni<Measured> measure(SchemeView scheme, TopicDetail root) {
        return topics.relatives(scheme, root.iri(), Relation.DESCENDANTS, 1)
                .map(page -> new Measured(root, page.totalCount()));
    }

    private Uni<Root> open(SchemeView scheme, Measured measured, int limit) {
        return topics.details(scheme, measured.root.children().stream().map(TopicName::iri))
                .map(all -> {
                    List<TopicName> children = all.values().stream()
                            .sorted(MOST_CHILDREN_FIRST)
                            .limit(limit)
                            .map(TopicDetail::name)
                            .sorted(comparing(TopicName::label, String.CASE_INSENSITIVE_ORDER))
                            .toList();
                    return new Root(measured.root.name(), measured.descendants, children, all.size() - children.size());
                });
    }
}

package org.topicary.gateway.audit;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.audit.Finding;
import org.topicary.contracts.audit.Fix;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.contracts.scheme.TopicPath;
import org.topicary.gateway.portal.Calls;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.TopicLookup;
import org.topicary.gateway.portal.diagram.Diagram;
import org.topicary.gateway.portal.diagram.DiagramBuilder;

/** Draws how a finding's topics descend from the roots, and the link that its fix would add or remove. */
@Singleton
class FindingDiagrams {
    private static final int TOPICS = 8;
    private static final int PATHS_TRIED = 100;
    private static final int PATHS_OF_THE_FIRST = 4;
    private static final int LONGEST = 12;

    private final TopicLookup topics;

    FindingDiagrams(TopicLookup topics) {
        this.topics = topics;
    }

    Uni<Diagram> of(SchemeView scheme, Finding finding) {
        List<TopicName> involved = finding.topics().stream().limit(TOPICS).toList();
        return Uni.combine()
                .all()
                .unis(
                        topics.details(scheme, involved.stream().map(TopicName::iri)),
                        Calls.each(involved, topic -> topics.pathsToRoots(scheme, topic.iri(), PATHS_TRIED)))
                .with((details, paths) -> {
                    var sketch = new DiagramBuilder();
                    involved.forEach(sketch::mark);
                    for (int i = 0; i < paths.size(); i++) {
                        telling(paths.get(i), involved)
                                .limit(i == 0 ? PATHS_OF_THE_FIRST : 1)
                                .forEach(path -> climb(sketch, path));
                    }
                    // No path to a root goes round a cycle.
                    details.values()
                            .forEach(topic -> topic.parents().stream()
                                    .filter(involved::contains)
                                    .forEach(parent -> sketch.link(parent, topic.name())));
                    emphasise(sketch, finding.fix());
                    return sketch.draw();
                });
    }

    /** One path through each parent. Those that pass more of the finding's topics come first, and then the shorter. */
    private static Stream<List<TopicName>> telling(List<TopicPath> paths, List<TopicName> involved) {
        return paths.stream()
                .map(TopicPath::topics)
                .filter(path -> path.size() > 1)
                .sorted(Comparator.<List<TopicName>>comparingLong(path ->
                                -path.stream().filter(involved::contains).count())
                        .thenComparingInt(List::size))
                .collect(Collectors.toMap(
                        path -> path.get(1), path -> path, (better, worse) -> better, LinkedHashMap::new))
                .values()
                .stream();
    }

    private static void climb(DiagramBuilder sketch, List<TopicName> path) {
        for (int i = 1; i < Math.min(path.size(), LONGEST); i++) {
            sketch.link(path.get(i), path.get(i - 1));
        }
    }

    private static void emphasise(DiagramBuilder sketch, @Nullable Fix fix) {
        if (fix == null || fix.target() == null) {
            return;
        }
        if (fix.action() == Fix.FixAction.REMOVE_PARENT) {
            sketch.link(fix.target(), fix.topic(), Diagram.Emphasis.QUESTIONED);
        } else if (fix.action() == Fix.FixAction.ADD_PARENT) {
            sketch.link(fix.target(), fix.topic(), Diagram.Emphasis.PROPOSED);
        }
    }
}

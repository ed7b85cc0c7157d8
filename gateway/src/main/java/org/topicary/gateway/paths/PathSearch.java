package org.topicary.gateway.paths;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.PathPage;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.diagram.Diagram;
import org.topicary.gateway.portal.diagram.DiagramBuilder;

/** What was asked of the path finder, and what it found. */
public record PathSearch(End from, End to, List<DirectedPath> walks, PathPage page) {
    private static final int DRAWN = 6;
    private static final int LONGEST_DRAWN = 40;

    /** What was typed, and the IRI of its topic if it has one. */
    public record End(String label, @Nullable String iri) {
        public boolean unknown() {
            return iri == null && !label.isEmpty();
        }
    }

    static PathSearch notSearched(End from, End to) {
        return new PathSearch(from, to, List.of(), new PathPage(List.of(), 0, true, null));
    }

    public boolean searched() {
        return from.iri != null && to.iri != null;
    }

    public List<DirectedPath> drawn() {
        return walks.stream()
                .takeWhile(walk -> walk.steps().size() <= LONGEST_DRAWN)
                .limit(DRAWN)
                .toList();
    }

    public Diagram diagram() {
        var sketch = new DiagramBuilder();
        Stream.of(from, to).forEach(end -> sketch.mark(new TopicName(requireNonNull(end.iri), end.label)));
        drawn().stream()
                .flatMap(walk -> walk.steps().stream())
                .forEach(step -> sketch.step(step.from(), step.to(), step.up()));
        return sketch.draw();
    }
}

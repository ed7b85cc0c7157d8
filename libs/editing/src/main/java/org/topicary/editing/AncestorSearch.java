package org.topicary.editing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A search up the hierarchy. */
final class AncestorSearch {
    private AncestorSearch() {}

    /** A shortest way up from one topic to another, both included. It is empty where there is none. */
    static List<String> from(String start, String goal, Function<String, Optional<EditableTopic>> entries) {
        var reachedFrom = new HashMap<>(Map.of(start, start));
        var pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && !reachedFrom.containsKey(goal)) {
            String topic = pending.remove();
            for (String parent : entries.apply(topic)
                    .map(entry -> entry.targets(LinkKind.PARENT))
                    .orElse(Set.of())) {
                if (reachedFrom.putIfAbsent(parent, topic) == null) {
                    pending.add(parent);
                }
            }
        }
        if (!reachedFrom.containsKey(goal)) {
            return List.of();
        }
        var way = new ArrayDeque<>(List.of(goal));
        while (!way.getFirst().equals(start)) {
            way.addFirst(requireNonNull(reachedFrom.get(way.getFirst())));
        }
        return List.copyOf(way);
    }
}

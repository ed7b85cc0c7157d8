package org.topicary.gateway.collection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One line of a tree of topics that is shown as an indented list. */
public record Outline<T>(T topic, int depth) {
    private static final int DEEPEST = 4;

    /** Each topic comes after its parent, and siblings keep their order. */
    static <T> List<Outline<T>> of(List<T> topics, Function<T, String> iri, Function<T, @Nullable String> parent) {
        var lines = new ArrayList<Outline<T>>();
        var pending = new ArrayDeque<Outline<T>>();
        topics.stream().filter(topic -> parent.apply(topic) == null).forEach(top -> pending.add(new Outline<>(top, 0)));
        while (!pending.isEmpty()) {
            Outline<T> line = pending.remove();
            lines.add(line);
            for (int i = topics.size() - 1; i >= 0; i--) {
                if (iri.apply(line.topic).equals(parent.apply(topics.get(i)))) {
                    pending.addFirst(new Outline<>(topics.get(i), Math.min(line.depth + 1, DEEPEST)));
                }
            }
        }
        return lines;
    }
}

package org.topicary.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shortest ways from one topic to another along parent links, in either direction.
 *
 * <p>As in section 3.12 of Salatino et al., "The Computer Science Ontology" (2020), a path through the main root says
 * little, so such paths come last. When every shortest path is one of them, the shortest that avoid it come first,
 * although they are longer.
 */
public final class ShortestPaths {
    private static final int NONE = -1;

    private final Snapshot snapshot;

    public ShortestPaths(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** At most {@code limit} paths, since their number can be exponential. Each includes both of its ends. */
    public List<List<Integer>> between(int from, int to, int limit) {
        int root = snapshot.mainRoot().orElse(NONE);
        if (root == NONE || root == from || root == to) {
            return avoiding(NONE, from, to, limit);
        }
        List<List<Integer>> paths = avoiding(root, from, to, limit);
        int lengthAround = paths.isEmpty() ? Integer.MAX_VALUE : paths.get(0).size();
        List<List<Integer>> tails = avoiding(NONE, root, to, limit);
        for (List<Integer> head : avoiding(NONE, from, root, limit)) {
            for (List<Integer> tail : tails) {
                if (paths.size() == limit || head.size() + tail.size() - 1 > lengthAround) {
                    return paths;
                }
                paths.add(Stream.concat(head.stream(), tail.stream().skip(1)).toList());
            }
        }
        return paths;
    }

    /** Walks from one end, always a step nearer to the other. It keeps its own stack, as a path may be very long. */
    private List<List<Integer>> avoiding(int avoided, int from, int to, int limit) {
        int[] distance = distancesTo(to, from, avoided);
        var paths = new ArrayList<List<Integer>>();
        if (distance[from] == NONE) {
            return paths;
        }
        var path = new Integer[distance[from] + 1];
        var pending = new ArrayDeque<>(List.of(from));
        while (!pending.isEmpty() && paths.size() < limit) {
            int topic = pending.pop();
            path[distance[from] - distance[topic]] = topic;
            if (topic == to) {
                paths.add(List.of(path));
                continue;
            }
            int[] nearer = neighbours(topic)
                    .filter(next -> distance[next] == distance[topic] - 1)
                    .sorted()
                    .distinct()
                    .toArray();
            for (int i = nearer.length - 1; i >= 0; i--) {
                pending.push(nearer[i]);
            }
        }
        return paths;
    }

    private int[] distancesTo(int origin, int goal, int avoided) {
        int[] distance = new int[snapshot.size()];
        Arrays.fill(distance, NONE);
        distance[origin] = 0;
        var frontier = new ArrayDeque<>(List.of(origin));
        while (!frontier.isEmpty() && distance[goal] == NONE) {
            int topic = frontier.remove();
            neighbours(topic).forEach(next -> {
                if (distance[next] == NONE && next != avoided) {
                    distance[next] = distance[topic] + 1;
                    frontier.add(next);
                }
            });
        }
        return distance;
    }

    private IntStream neighbours(int topic) {
        return IntStream.concat(
                Arrays.stream(snapshot.parents().of(topic)),
                Arrays.stream(snapshot.children().of(topic)));
    }
}

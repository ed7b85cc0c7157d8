package org.topicary.scheme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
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
    private static final int MAX_COUNT = 1_000_000_000;

    private final Snapshot snapshot;

    public ShortestPaths(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** At most {@code limit} paths. Each includes both of its ends. */
    public List<List<Integer>> between(int from, int to, int limit) {
        return between(from, to).slice(0, limit);
    }

    public PathList between(int from, int to) {
        int root = snapshot.mainRoot().orElse(NONE);
        if (root == NONE || root == from || root == to) {
            var all = new Geodesics(from, to, NONE);
            return list(all.count(), all::path);
        }
        var around = new Geodesics(from, to, root);
        var heads = new Geodesics(from, root, NONE);
        var tails = new Geodesics(root, to, NONE);
        boolean rootIsNoDetour = around.count() == 0 || heads.length() + tails.length() <= around.length();
        return list(around.count() + (rootIsNoDetour ? heads.count() * tails.count() : 0), position -> {
            if (position < around.count()) {
                return around.path(position);
            }
            long throughRoot = position - around.count();
            return Stream.concat(
                            heads.path(throughRoot / tails.count()).stream(),
                            tails.path(throughRoot % tails.count()).stream().skip(1))
                    .toList();
        });
    }

    private static PathList list(long count, IntFunction<List<Integer>> paths) {
        return new PathList((int) Math.min(count, MAX_COUNT), count < MAX_COUNT, paths);
    }

    /** The shortest paths between two topics that avoid a third. They are counted level by level, and never listed. */
    private final class Geodesics {
        private final int from;
        private final int[] distance;
        private final int[] pathsOnwards;

        Geodesics(int from, int to, int avoided) {
            this.from = from;
            this.distance = new int[snapshot.size()];
            this.pathsOnwards = new int[snapshot.size()];
            Arrays.fill(distance, NONE);
            distance[to] = 0;
            pathsOnwards[to] = 1;
            var frontier = new ArrayDeque<>(List.of(to));
            while (!frontier.isEmpty() && distance[frontier.getFirst()] != distance[from]) {
                int topic = frontier.remove();
                neighbours(topic).filter(next -> next != avoided).forEach(next -> {
                    if (distance[next] == NONE) {
                        distance[next] = distance[topic] + 1;
                        frontier.add(next);
                    }
                    if (distance[next] == distance[topic] + 1) {
                        pathsOnwards[next] = Math.min(MAX_COUNT, pathsOnwards[next] + pathsOnwards[topic]);
                    }
                });
            }
        }

        long count() {
            return pathsOnwards[from];
        }

        int length() {
            return distance[from];
        }

        /** In the order of their topics' numbers. Each step passes over the neighbours whose paths all come earlier. */
        List<Integer> path(long position) {
            var path = new ArrayList<>(List.of(from));
            long earlier = position;
            for (int remaining = length() - 1; remaining >= 0; remaining--) {
                for (int next : neighbours(path.get(path.size() - 1)).toArray()) {
                    if (distance[next] != remaining) {
                        continue;
                    } else if (earlier < pathsOnwards[next]) {
                        path.add(next);
                        break;
                    }
                    earlier -= pathsOnwards[next];
                }
            }
            return path;
        }
    }

    private IntStream neighbours(int topic) {
        return IntStream.concat(
                        Arrays.stream(snapshot.parents().of(topic)),
                        Arrays.stream(snapshot.children().of(topic)))
                .sorted()
                .distinct();
    }
}

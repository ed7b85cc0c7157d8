package org.topicary.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.topicary.scheme.Links;
import org.topicary.scheme.Snapshot;

/**
 * The condensation of the hierarchy: each strongly connected component becomes one node, which leaves a DAG. Components
 * are numbered so that parents come before their children.
 */
final class Condensation {
    /** A search for an ancestor gives up after this many links, which keeps a whole audit near-linear. */
    private static final int MAX_SEARCH = 2000;

    private final int[] componentOf;
    private final List<int[]> members = new ArrayList<>();
    private final int[][] parents;
    private final int[] depths;

    /** Each component and its deepest parent make a forest. A subtree of it is a range of places. */
    private final int[] places;

    private final int[] subtreeSizes;
    private final int[] searchedBy;
    private int searches;

    Condensation(Snapshot snapshot) {
        componentOf = new int[snapshot.size()];
        findByTarjan(snapshot.parents());
        parents = IntStream.range(0, count())
                .mapToObj(component -> IntStream.of(members.get(component))
                        .flatMap(topic -> IntStream.of(snapshot.parents().of(topic)))
                        .map(this::of)
                        .filter(parent -> parent != component)
                        .sorted()
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        depths = new int[count()];
        places = new int[count()];
        subtreeSizes = new int[count()];
        searchedBy = new int[count()];
        placeInForest();
    }

    int count() {
        return members.size();
    }

    int of(int topic) {
        return componentOf[topic];
    }

    int[] members(int component) {
        return members.get(component);
    }

    int[] parents(int component) {
        return parents[component];
    }

    /** The links on the longest way up from a topic. */
    int depth(int topic) {
        return depths[of(topic)];
    }

    /** Whether parent links lead from a topic to another that is on no cycle with it. */
    boolean isUnder(int topic, int ancestor) {
        int sought = of(ancestor);
        if (depths[of(topic)] <= depths[sought]) {
            return false;
        }
        searches++;
        var pending = new ArrayDeque<>(List.of(of(topic)));
        for (int links = 0; !pending.isEmpty() && links < MAX_SEARCH; ) {
            int component = pending.pop();
            if (places[component] >= places[sought] && places[component] < places[sought] + subtreeSizes[sought]) {
                return true;
            }
            for (int i = 0; i < parents[component].length && links++ < MAX_SEARCH; i++) {
                int parent = parents[component][i];
                if (searchedBy[parent] != searches && (parent == sought || depths[parent] > depths[sought])) {
                    searchedBy[parent] = searches;
                    pending.push(parent);
                }
            }
        }
        return false;
    }

    private void placeInForest() {
        int[] deepest = new int[count()];
        for (int component = 0; component < count(); component++) {
            deepest[component] = -1;
            for (int parent : parents[component]) {
                if (depths[parent] >= depths[component]) {
                    depths[component] = depths[parent] + 1;
                    deepest[component] = parent;
                }
            }
        }
        for (int component = count() - 1; component >= 0; component--) {
            subtreeSizes[component]++;
            if (deepest[component] >= 0) {
                subtreeSizes[deepest[component]] += subtreeSizes[component];
            }
        }
        // The next free place below each component, shifted by one so that the roots have a slot too.
        int[] free = new int[count() + 1];
        for (int component = 0; component < count(); component++) {
            places[component] = free[deepest[component] + 1];
            free[deepest[component] + 1] += subtreeSizes[component];
            free[component + 1] = places[component] + 1;
        }
    }

    /** Tarjan's algorithm, with a stack of its own. It completes a component only after all that are above it. */
    private void findByTarjan(Links up) {
        int size = componentOf.length;
        Arrays.fill(componentOf, -1);
        int[] order = new int[size];
        int[] lowest = new int[size];
        int[] nextLink = new int[size];
        var open = new ArrayDeque<Integer>();
        var path = new ArrayDeque<Integer>();
        int visited = 0;
        for (int start = 0; start < size; start++) {
            if (order[start] == 0) {
                path.push(start);
            }
            while (!path.isEmpty()) {
                int topic = path.getFirst();
                if (order[topic] == 0) {
                    order[topic] = ++visited;
                    lowest[topic] = visited;
                    open.push(topic);
                }
                if (nextLink[topic] == up.of(topic).length) {
                    path.pop();
                    if (lowest[topic] == order[topic]) {
                        close(open, topic);
                    }
                    continue;
                }
                int parent = up.of(topic)[nextLink[topic]];
                if (order[parent] == 0) {
                    path.push(parent);
                } else {
                    lowest[topic] = componentOf[parent] < 0 ? Math.min(lowest[topic], lowest[parent]) : lowest[topic];
                    nextLink[topic]++;
                }
            }
        }
    }

    private void close(Deque<Integer> open, int first) {
        IntStream.Builder topics = IntStream.builder();
        while (componentOf[first] < 0) {
            int topic = open.pop();
            componentOf[topic] = members.size();
            topics.add(topic);
        }
        members.add(topics.build().sorted().toArray());
    }
}

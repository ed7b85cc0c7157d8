package org.topicary.scheme;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ShortestPathsTest {
    @Test
    void pathsThroughTheMainRootComeLast() {
        var snapshot = scheme("all>a", "all>b", "a>x", "b>x");

        assertThat(paths(snapshot, "a", "b")).containsExactly("a x b", "a all b");
    }

    @Test
    void longerPathsAroundTheMainRootComeFirstWhenEveryShortestOneCrossesIt() {
        var snapshot = scheme("all>a", "all>b", "a>x", "x>y", "b>y");

        assertThat(paths(snapshot, "a", "b")).containsExactly("a x y b", "a all b");
    }

    @Test
    void unconnectedTopicsHaveNoPathAndATopicHasOneToItself() {
        var snapshot = scheme("all>a", "other>b");

        assertThat(paths(snapshot, "a", "b")).isEmpty();
        assertThat(paths(snapshot, "a", "a")).containsExactly("a");
    }

    @Test
    void aDeepLadderWithExponentiallyManyPathsStopsAtTheLimit() {
        var builder = new SnapshotBuilder();
        for (int level = 0; level < 10_000; level++) {
            for (String side : List.of("left", "right")) {
                builder.parent(side + level, "rung" + level).parent("rung" + (level + 1), side + level);
            }
        }
        var snapshot = builder.build();

        assertThat(new ShortestPaths(snapshot).between(number(snapshot, "rung1"), number(snapshot, "rung10000"), 5))
                .hasSize(5)
                .doesNotHaveDuplicates()
                .allMatch(path -> path.size() == 19_999);
        assertThat(new ShortestPaths(snapshot)
                        .between(number(snapshot, "rung1"), number(snapshot, "rung10000"))
                        .exact())
                .isFalse();
        PathList tenRungs = new ShortestPaths(snapshot).between(number(snapshot, "rung1"), number(snapshot, "rung11"));
        assertThat(tenRungs.count()).isEqualTo(1024);
        assertThat(tenRungs.slice(1000, 100))
                .hasSize(24)
                .isEqualTo(tenRungs.slice(0, 1024).subList(1000, 1024));
    }

    @Property(tries = 300, seed = "2")
    void agreesWithListingEverySimplePath(@ForAll long seed) {
        var random = new Random(seed);
        var builder = new SnapshotBuilder();
        for (int i = 0; i < 11; i++) {
            builder.parent("t" + random.nextInt(8), "t" + random.nextInt(8));
        }
        var snapshot = builder.build();
        int from = random.nextInt(snapshot.size());
        int to = random.nextInt(snapshot.size());
        int root = snapshot.mainRoot().orElse(-1);
        List<List<Integer>> all = simplePaths(snapshot, List.of(from), to).toList();
        var expected = new HashSet<>(shortest(all));
        expected.addAll(
                shortest(all.stream().filter(path -> !path.contains(root)).toList()));

        assertThat(new ShortestPaths(snapshot).between(from, to, 1000))
                .containsExactlyInAnyOrderElementsOf(expected)
                .isSortedAccordingTo(comparing(path -> path.contains(root)));
        assertThat(new ShortestPaths(snapshot).between(from, to).count()).isEqualTo(expected.size());
    }

    private static Stream<List<Integer>> simplePaths(Snapshot snapshot, List<Integer> start, int to) {
        int last = start.get(start.size() - 1);
        if (last == to) {
            return Stream.of(start);
        }
        return Stream.of(snapshot.parents().of(last), snapshot.children().of(last))
                .flatMap(links -> Arrays.stream(links).boxed())
                .filter(next -> !start.contains(next))
                .flatMap(next -> simplePaths(
                        snapshot, Stream.concat(start.stream(), Stream.of(next)).toList(), to));
    }

    private static List<List<Integer>> shortest(List<List<Integer>> paths) {
        int least = paths.stream().mapToInt(List::size).min().orElse(0);
        return paths.stream().filter(path -> path.size() == least).toList();
    }

    private static Snapshot scheme(String... links) {
        var builder = new SnapshotBuilder();
        for (String link : links) {
            builder.parent(link.substring(link.indexOf('>') + 1), link.substring(0, link.indexOf('>')));
        }
        return builder.build();
    }

    private static List<String> paths(Snapshot snapshot, String from, String to) {
        return new ShortestPaths(snapshot)
                .between(number(snapshot, from), number(snapshot, to), 100).stream()
                        .map(path -> path.stream()
                                .map(topic -> snapshot.topic(topic).label())
                                .collect(joining(" ")))
                        .toList();
    }

    private static int number(Snapshot snapshot, String iri) {
        return snapshot.findByIri(iri).orElseThrow();
    }
}

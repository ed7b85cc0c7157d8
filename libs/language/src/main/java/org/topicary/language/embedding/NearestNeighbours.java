package org.topicary.language.embedding;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the vectors near a given one without looking at them all. They are split by k-means, and each part again; a
 * search opens the most promising parts first, and ends when it has seen a fixed number of vectors. So it is exact for
 * a small set, and may miss some in a large one. The same vectors always give the same answers.
 */
public final class NearestNeighbours {
    private static final int BRANCHES = 16;
    private static final int LEAF = 64;
    private static final int ROUNDS = 4;
    private static final int SAMPLE = 40 * BRANCHES;
    /** Where a search sees less than a tenth of the vectors, it compares only a fifth of those exactly. */
    private static final int SIFTED_FROM = 10;

    private static final int SIFTED_TO = 5;

    private final List<Embedding> vectors;
    private final long[][] signs;
    private final Part root;

    private record Part(Embedding centre, List<Part> parts, List<Integer> members) {}

    private record Near<T>(T item, double cosine) {}

    public NearestNeighbours(List<Embedding> vectors) {
        this.vectors = List.copyOf(vectors);
        this.signs = vectors.stream().map(Embedding::signs).toArray(long[][]::new);
        this.root = split(IntStream.range(0, vectors.size()).boxed().toList());
    }

    /** The places of the nearest among about {@code effort} vectors, the nearest first. */
    public int[] find(Embedding query, int count, int effort) {
        int[] seen = promising(query, effort);
        var best = new PriorityQueue<Near<Integer>>(comparingDouble(Near::cosine));
        for (int member : vectors.size() > SIFTED_FROM * effort
                ? sifted(seen, query, Math.max(count, effort / SIFTED_TO))
                : seen) {
            double cosine = vectors.get(member).cosine(query);
            if (best.size() < count || cosine > best.element().cosine) {
                best.add(new Near<>(member, cosine));
            }
            if (best.size() > count) {
                best.remove();
            }
        }
        return best.stream()
                .sorted(comparingDouble(near -> -near.cosine))
                .mapToInt(Near::item)
                .toArray();
    }

    private int[] promising(Embedding query, int effort) {
        var open = new PriorityQueue<Near<Part>>(comparingDouble(near -> -near.cosine));
        open.add(new Near<>(root, 0));
        int[] seen = new int[effort + LEAF];
        int size = 0;
        while (size < effort && !open.isEmpty()) {
            Part next = open.remove().item;
            next.parts.forEach(part -> open.add(new Near<>(part, part.centre.cosine(query))));
            for (int member : next.members) {
                seen[size++] = member;
            }
        }
        return Arrays.copyOf(seen, size);
    }

    /** Those that differ from the query in the fewest signs, which is far quicker to tell than a cosine. */
    private int[] sifted(int[] members, Embedding query, int count) {
        long[] wanted = query.signs();
        long[] byDistance = new long[members.length];
        for (int i = 0; i < members.length; i++) {
            long distance = 0;
            for (int word = 0; word < wanted.length; word++) {
                distance += Long.bitCount(wanted[word] ^ signs[members[i]][word]);
            }
            byDistance[i] = distance << Integer.SIZE | members[i];
        }
        Arrays.sort(byDistance);
        return Arrays.stream(byDistance)
                .limit(count)
                .mapToInt(entry -> (int) entry)
                .toArray();
    }

    private Part split(List<Integer> members) {
        if (members.size() <= LEAF) {
            return new Part(centre(members), List.of(), members);
        }
        List<Integer> sample = spread(members, SAMPLE);
        List<Embedding> centres = spread(sample, Math.min(BRANCHES, 2 * members.size() / LEAF)).stream()
                .map(vectors::get)
                .toList();
        for (int round = 0; round < ROUNDS; round++) {
            centres = groups(sample, centres).stream().map(this::centre).toList();
        }
        Collection<List<Integer>> groups = groups(members, centres);
        if (groups.size() == 1) {
            // They are all alike, so any cut will do.
            groups = List.of(
                    members.subList(0, members.size() / 2), members.subList(members.size() / 2, members.size()));
        }
        return new Part(centre(sample), groups.stream().map(this::split).toList(), List.of());
    }

    private Collection<List<Integer>> groups(List<Integer> members, List<Embedding> centres) {
        return members.stream()
                .collect(groupingBy(member -> nearest(vectors.get(member), centres), TreeMap::new, Collectors.toList()))
                .values();
    }

    private static int nearest(Embedding vector, List<Embedding> centres) {
        int nearest = 0;
        double highest = -1;
        for (int i = 0; i < centres.size(); i++) {
            double cosine = vector.cosine(centres.get(i));
            if (cosine > highest) {
                highest = cosine;
                nearest = i;
            }
        }
        return nearest;
    }

    private Embedding centre(List<Integer> members) {
        return Embedding.mean(members.stream().map(vectors::get).toList());
    }

    private static List<Integer> spread(List<Integer> members, int count) {
        return count >= members.size()
                ? members
                : IntStream.range(0, count)
                        .mapToObj(i -> members.get((int) ((long) i * members.size() / count)))
                        .toList();
    }
}

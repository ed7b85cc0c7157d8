package org.topicary.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.scheme.Snapshot;

/** Measures the support of every parent link. Only so many neighbours of a topic are looked at, so a hub costs no more. */
final class Neighbourhoods {
    private static final int MAX_NEIGHBOURS = 40;

    private final Snapshot snapshot;
    private final LabelTfIdf words;

    /** Over parent links, associations and contributions, in both directions and in ascending order. */
    private final int[][] neighbours;

    private final double linkEnds;

    /** For each topic and each word, the parent whose neighbourhood it was last found in, plus one. */
    private final int[] nextTo;

    private final int[] usedNear;
    private final int[] uses;

    Neighbourhoods(Snapshot snapshot, LabelTfIdf words) {
        this.snapshot = snapshot;
        this.words = words;
        var relations = List.of(
                snapshot.parents(),
                snapshot.children(),
                snapshot.related(),
                snapshot.contributesTo(),
                snapshot.contributors());
        this.neighbours = IntStream.range(0, snapshot.size())
                .mapToObj(topic -> relations.stream()
                        .flatMapToInt(links -> IntStream.of(links.of(topic)))
                        .sorted()
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        this.linkEnds = Stream.of(neighbours).mapToLong(all -> all.length).sum();
        this.nextTo = new int[snapshot.size()];
        this.usedNear = new int[words.count()];
        this.uses = new int[words.count()];
    }

    List<LinkSupport> links() {
        var links = new ArrayList<LinkSupport>();
        for (int parent = 0; parent < snapshot.size(); parent++) {
            if (snapshot.children().of(parent).length > 0) {
                mark(parent);
                for (int child : snapshot.children().of(parent)) {
                    links.add(support(child, parent));
                }
            }
        }
        return links;
    }

    private void mark(int parent) {
        for (int neighbour : neighbours[parent]) {
            nextTo[neighbour] = parent + 1;
            for (int word : words.of(neighbour)) {
                uses[word] = usedNear[word] == parent + 1 ? uses[word] + 1 : 1;
                usedNear[word] = parent + 1;
            }
        }
    }

    private LinkSupport support(int child, int parent) {
        int shared = 0;
        double walks = 0;
        var parentsWordsNearChild = new BitSet();
        int step = stride(child);
        for (int i = 0; i < neighbours[child].length; i += step) {
            int neighbour = neighbours[child][i];
            if (neighbour != parent) {
                int direct = nextTo[neighbour] == parent + 1 ? 1 : 0;
                shared += direct;
                walks += step * (direct + onwards(neighbour, child, parent)) / neighbours[neighbour].length;
                for (int place = 0; place < words.of(parent).length; place++) {
                    if (words.has(neighbour, words.of(parent)[place])) {
                        parentsWordsNearChild.set(place);
                    }
                }
            }
        }
        double sharedWords = 0;
        double context = parentsWordsNearChild.stream()
                .mapToDouble(place -> words.weight(words.of(parent)[place]))
                .sum();
        for (int word : words.of(child)) {
            sharedWords += words.has(parent, word) ? words.weight(word) : 0;
            // The child is one of the parent's neighbours itself.
            context += uses[word] > 1 ? words.weight(word) : 0;
        }
        double nearness = walks * linkEnds / ((double) neighbours[child].length * neighbours[parent].length);
        return new LinkSupport(
                child,
                parent,
                sharedWords,
                shared,
                nearness,
                context,
                snapshot.children().of(parent).length - 1,
                snapshot.parents().of(child).length == 1);
    }

    /** The weight of the walks that go on from a neighbour of the child, over a neighbour of the parent. */
    private double onwards(int from, int child, int parent) {
        double walks = 0;
        int step = stride(from);
        for (int i = 0; i < neighbours[from].length; i += step) {
            int over = neighbours[from][i];
            walks += over != child && nextTo[over] == parent + 1 ? (double) step / neighbours[over].length : 0;
        }
        return walks;
    }

    private int stride(int topic) {
        return 1 + neighbours[topic].length / (MAX_NEIGHBOURS + 1);
    }
}

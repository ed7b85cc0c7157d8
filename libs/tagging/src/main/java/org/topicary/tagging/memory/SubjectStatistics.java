package org.topicary.tagging.memory;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;
import org.topicary.tagging.terms.Example;
import org.topicary.tagging.terms.Top;

/** How the indexers used each subject: how often, with which others, and whether they gave it where a paper named it. */
public final class SubjectStatistics {
    private static final int COMPANIONS = 50;
    private static final int LEVELS = 255;

    private final int papers;
    private final int[] given;
    private final int[] named;
    private final int[] namedAndGiven;

    /** For each subject its commonest companions, each shifted left by a byte that holds the share of its papers that have it. */
    private final Rows companions;

    /** Takes another subject, and the share of a subject's papers that have it too. */
    public interface Companion {
        void accept(int subject, float share);
    }

    private SubjectStatistics(int papers, int[] given, int[] named, int[] namedAndGiven, Rows companions) {
        this.papers = papers;
        this.given = given;
        this.named = named;
        this.namedAndGiven = namedAndGiven;
        this.companions = companions;
    }

    public static SubjectStatistics of(List<Example> examples, int subjects) {
        int[][] bySubject = Example.bySubject(examples, subjects);
        int[] named = new int[subjects];
        int[] namedAndGiven = new int[subjects];
        for (Example example : examples) {
            for (int subject : example.named()) {
                named[subject]++;
                namedAndGiven[subject] += Arrays.binarySearch(example.subjects(), subject) >= 0 ? 1 : 0;
            }
        }
        int[] together = new int[subjects];
        List<int[]> companions = IntStream.range(0, subjects)
                .mapToObj(subject -> companions(subject, bySubject[subject], examples, together))
                .toList();
        int[] given = Arrays.stream(bySubject).mapToInt(its -> its.length).toArray();
        return new SubjectStatistics(examples.size(), given, named, namedAndGiven, Rows.of(companions));
    }

    public int given(int subject) {
        return given[subject];
    }

    public int named(int subject) {
        return named[subject];
    }

    public int namedAndGiven(int subject) {
        return namedAndGiven[subject];
    }

    public void forEachCompanion(int subject, Companion use) {
        for (int at = companions.starts[subject]; at < companions.starts[subject + 1]; at++) {
            use.accept(companions.values[at] >>> Byte.SIZE, (companions.values[at] & LEVELS) / (float) LEVELS);
        }
    }

    public void write(Output out) throws IOException {
        out.number(papers);
        out.ints(given);
        out.ints(named);
        out.ints(namedAndGiven);
        companions.write(out);
    }

    public static SubjectStatistics read(Input in, int subjects) throws IOException {
        int papers = in.number(Integer.MAX_VALUE);
        int[] given = in.ints(papers + 1);
        int[] named = in.ints(papers + 1);
        int[] both = in.ints(papers + 1);
        Input.require(
                papers > 0 && Stream.of(given, named, both).allMatch(counts -> counts.length == subjects),
                "the subjects' counts are incomplete");
        return new SubjectStatistics(papers, given, named, both, Rows.read(in, subjects, subjects << Byte.SIZE));
    }

    /** A share is of two papers more than there are, so that one paper makes no rule. The counts are left at zero. */
    private static int[] companions(int subject, int[] papers, List<Example> examples, int[] counts) {
        int[] others = Arrays.stream(papers)
                .flatMap(paper -> Arrays.stream(examples.get(paper).subjects()))
                .filter(other -> other != subject && counts[other]++ == 0)
                .toArray();
        var commonest = new Top(COMPANIONS);
        Arrays.stream(others).forEach(other -> commonest.offer(other, counts[other]));
        int[] row = Arrays.stream(commonest.ids())
                .map(other -> other << Byte.SIZE | LEVELS * counts[other] / (papers.length + 2))
                .toArray();
        Arrays.stream(others).forEach(other -> counts[other] = 0);
        return row;
    }
}

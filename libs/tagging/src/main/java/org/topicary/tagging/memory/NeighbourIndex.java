package org.topicary.tagging.memory;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.topicary.tagging.store.Input;
import org.topicary.tagging.store.Output;
import org.topicary.tagging.terms.Example;
import org.topicary.tagging.terms.TermVector;
import org.topicary.tagging.terms.Top;

/** An inverted index of training papers by their heaviest terms, which finds those nearest to a paper by cosine. */
public final class NeighbourIndex {
    /** Of more papers, the first so many are kept. That bounds the model's size and the time of a search. */
    public static final int MAX_PAPERS = 200_000;

    private static final int TERMS_PER_PAPER = 200;
    private static final int TERMS_PER_QUERY = 150;

    /** A term keeps the papers in which it weighs most. */
    private static final int PAPERS_PER_TERM = 1000;

    private static final int LEVELS = 255;

    /** For each term its papers, each shifted left by a byte that holds the square root of the term's weight in it. */
    private final Rows postings;

    private final Rows subjects;
    private final List<String> ids;
    private final List<String> titles;

    /** One training paper. The array is shared. */
    @SuppressWarnings("ArrayRecordComponent") // None is compared.
    public record Neighbour(String id, String title, float cosine, int[] subjects) {}

    private NeighbourIndex(Rows postings, Rows subjects, List<String> ids, List<String> titles) {
        this.postings = postings;
        this.subjects = subjects;
        this.ids = ids;
        this.titles = titles;
    }

    public static NeighbourIndex of(List<Example> all, int vocabulary) {
        List<Example> examples = all.subList(0, Math.min(all.size(), MAX_PAPERS));
        int[][] lists = new int[vocabulary][];
        int[] lengths = new int[vocabulary];
        Arrays.fill(lists, new int[0]);
        for (int paper = 0; paper < examples.size(); paper++) {
            TermVector vector = examples.get(paper).vector().heaviest(TERMS_PER_PAPER);
            for (int i = 0; i < vector.ids.length; i++) {
                int term = vector.ids[i];
                if (lengths[term] == lists[term].length) {
                    lists[term] = Arrays.copyOf(lists[term], 2 * lengths[term] + 2);
                }
                lists[term][lengths[term]++] =
                        paper << Byte.SIZE | (int) Math.round(LEVELS * Math.sqrt(Math.min(1, vector.values[i])));
            }
        }
        Arrays.setAll(lists, term -> heaviest(Arrays.copyOf(lists[term], lengths[term])));
        return new NeighbourIndex(
                Rows.of(Arrays.asList(lists)),
                Rows.of(examples.stream().map(Example::subjects).toList()),
                examples.stream().map(Example::id).toList(),
                examples.stream().map(Example::title).toList());
    }

    /** The nearest first. */
    public List<Neighbour> nearest(TermVector paper, int count) {
        TermVector query = paper.heaviest(TERMS_PER_QUERY);
        float[] cosines = new float[ids.size()];
        for (int i = 0; i < query.ids.length; i++) {
            float value = query.values[i] / (LEVELS * LEVELS);
            for (int at = postings.starts[query.ids[i]]; at < postings.starts[query.ids[i] + 1]; at++) {
                int posting = postings.values[at];
                int root = posting & LEVELS;
                cosines[posting >>> Byte.SIZE] += value * (root * root);
            }
        }
        return Arrays.stream(Top.positive(cosines, count))
                .mapToObj(near -> new Neighbour(ids.get(near), titles.get(near), cosines[near], subjects.row(near)))
                .toList();
    }

    public void write(Output out) throws IOException {
        out.texts(ids);
        out.texts(titles);
        postings.write(out);
        subjects.write(out);
    }

    public static NeighbourIndex read(Input in, int subjects, int vocabulary) throws IOException {
        List<String> ids = in.texts();
        List<String> titles = in.texts();
        Input.require(ids.size() == titles.size() && ids.size() <= MAX_PAPERS, "the papers are not as they should be");
        return new NeighbourIndex(
                Rows.read(in, vocabulary, ids.size() << Byte.SIZE), Rows.read(in, ids.size(), subjects), ids, titles);
    }

    private static int[] heaviest(int[] postings) {
        if (postings.length <= PAPERS_PER_TERM) {
            return postings;
        }
        var top = new Top(PAPERS_PER_TERM);
        Arrays.stream(postings).forEach(posting -> top.offer(posting, posting & LEVELS));
        return Arrays.stream(top.ids()).sorted().toArray();
    }
}

package org.topicary.tagging.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Paper;
import org.topicary.tagging.backend.Document;
import org.topicary.tagging.memory.NeighbourIndex;
import org.topicary.tagging.model.LearnedBackends;
import org.topicary.tagging.model.SchemeBackends;
import org.topicary.tagging.terms.Example;
import org.topicary.tagging.terms.Vocabulary;
import org.topicary.tagging.train.IndexedPapers.Entry;

/** The training papers as vectors, with the subjects and the vocabulary that they have. */
record TrainingSet(List<String> subjects, Vocabulary vocabulary, List<Example> examples) {
    /** The vocabulary is that of a sample, since counting the word pairs of millions of papers would fill any heap. */
    private static final int PAPERS_FOR_THE_VOCABULARY = 50_000;

    /** The terms of all vectors together, at four bytes each. The more papers there are, the fewer terms each keeps. */
    private static final int MAX_TERMS = 120_000_000;

    private static final int MAX_TERMS_PER_PAPER = 1000;
    private static final int LONGEST_TITLE = 200;

    static TrainingSet of(IndexedPapers papers, List<Entry> entries, SchemeBackends scheme, Progress progress) {
        int sample = Math.min(entries.size(), PAPERS_FOR_THE_VOCABULARY);
        var terms = new Vocabulary.Builder();
        for (int i = 0; i < sample; i++) {
            progress.report("counting terms", i, sample);
            terms.add(new Document(papers.paper(entries.get(i))).terms());
        }
        Vocabulary vocabulary = terms.build(Math.min(MAX_TERMS_PER_PAPER, MAX_TERMS / entries.size()));

        var used = new BitSet();
        entries.forEach(entry -> Arrays.stream(entry.topics()).forEach(used::set));
        int[] topics = used.stream().toArray();
        Function<IntStream, int[]> subjects = some -> some.filter(used::get)
                .map(topic -> Arrays.binarySearch(topics, topic))
                .toArray();
        var examples = new ArrayList<Example>();
        for (Entry entry : entries) {
            progress.report("weighing terms", examples.size(), entries.size());
            Paper paper = papers.paper(entry);
            var document = new Document(paper);
            boolean citable = examples.size() < 2 * NeighbourIndex.MAX_PAPERS;
            examples.add(new Example(
                    citable ? shortened(paper.id()) : "",
                    citable ? shortened(paper.title()) : "",
                    document.vector(vocabulary),
                    subjects.apply(Arrays.stream(entry.topics())),
                    subjects.apply(scheme.lexical().named(document).filter(topic -> !entry.isOpen(topic))),
                    subjects.apply(Arrays.stream(entry.removed())),
                    subjects.apply(Arrays.stream(entry.open()))));
        }
        return new TrainingSet(
                Arrays.stream(topics)
                        .mapToObj(topic -> scheme.snapshot().topic(topic).iri())
                        .toList(),
                vocabulary,
                examples);
    }

    /** Fits the backends on some of the examples. */
    LearnedBackends fit(List<Example> some, String stage, Progress progress) {
        var done = new AtomicInteger();
        progress.report(stage, 0, subjects.size());
        return LearnedBackends.fit(
                subjects, vocabulary, some, more -> progress.report(stage, done.addAndGet(more), subjects.size()));
    }

    private static String shortened(@Nullable String text) {
        return text == null ? "" : text.length() <= LONGEST_TITLE ? text : text.substring(0, LONGEST_TITLE - 1) + "…";
    }
}

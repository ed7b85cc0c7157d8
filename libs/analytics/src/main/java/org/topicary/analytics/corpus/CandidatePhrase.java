package org.topicary.analytics.corpus;

import static java.util.Comparator.comparingDouble;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.scheme.TopicName;

/** A phrase that the scheme lacks, with the papers that use it. */
final class CandidatePhrase {
    final String text;
    private final int[] papers;

    CandidatePhrase(String text, int[] papers) {
        this.text = text;
        this.papers = papers;
    }

    MissingPhrase describe(Corpus corpus) {
        return new MissingPhrase(text, papers.length, parent(corpus));
    }

    /** Of the topics with more papers than the phrase, the one that most of its papers have, and for the rarest. */
    private @Nullable TopicName parent(Corpus corpus) {
        var set = new BitSet();
        IntStream.of(papers).forEach(set::set);
        int[] counts = corpus.counts(set);
        return IntStream.range(0, counts.length)
                .filter(topic -> counts[topic] > 1 && corpus.paperCount(topic) > papers.length)
                .boxed()
                .max(comparingDouble(topic -> counts[topic]
                        * Math.log((double) counts[topic] * corpus.size() / papers.length / corpus.paperCount(topic))))
                .map(corpus::name)
                .orElse(null);
    }
}

package org.topicary.bench.classify;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.topicary.contracts.classification.Paper;

/** The baseline of speed: Lucene's StandardAnalyzer, which only tokenises. */
final class LuceneTokeniser {
    private static final StandardAnalyzer LUCENE = new StandardAnalyzer();

    private LuceneTokeniser() {}

    /** The tokens of the abstract. */
    static Integer count(Paper paper) {
        try (TokenStream tokens = LUCENE.tokenStream("abstract", requireNonNullElse(paper.abstractText(), ""))) {
            tokens.reset();
            int count = 0;
            while (tokens.incrementToken()) {
                count++;
            }
            tokens.end();
            return count;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

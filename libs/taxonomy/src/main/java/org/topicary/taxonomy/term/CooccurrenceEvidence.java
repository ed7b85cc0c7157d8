package org.topicary.taxonomy.term;

import java.util.Locale;
import org.roaringbitmap.RoaringBitmap;

/** The evidence that every method has for a link. */
public final class CooccurrenceEvidence {
    private CooccurrenceEvidence() {}

    public static String of(TermVocabulary vocabulary, int term, int other) {
        Term child = vocabulary.term(term);
        Term parent = vocabulary.term(other);
        return String.format(
                Locale.ROOT,
                "%,d of its %,d papers also have '%s', which %,d have in all.",
                RoaringBitmap.andCardinality(child.given(), parent.given()),
                child.papers(),
                parent.label(),
                parent.papers());
    }
}

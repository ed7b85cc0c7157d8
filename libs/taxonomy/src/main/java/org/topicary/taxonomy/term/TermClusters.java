package org.topicary.taxonomy.term;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.stream.IntStream;
import org.topicary.language.Token;
import org.topicary.language.Tokenizer;

/** Joins terms into clusters, but never two that editors have kept apart. The most used term names a cluster. */
public final class TermClusters {
    private final EditorDecisions rulings;
    private final Term[] terms;
    private final int[] leaders;

    public TermClusters(TermVocabulary vocabulary, EditorDecisions rulings) {
        this.rulings = rulings;
        this.terms = vocabulary.terms().toArray(Term[]::new);
        this.leaders = vocabulary.numbers().toArray();
    }

    /** Whether the two are one term now. */
    public boolean merge(int one, int other, double confidence, String evidence) {
        int kept = Math.min(leader(one), leader(other));
        int absorbed = Math.max(leader(one), leader(other));
        if (kept != absorbed && !rulings.keepApart(terms[kept], terms[absorbed])) {
            terms[kept] = terms[kept].absorbing(terms[absorbed], confidence, evidence);
            leaders[absorbed] = kept;
        }
        return leader(one) == leader(other);
    }

    /**
     * Joins a singular with its plural, and the spellings that differ in hyphens, spaces or British and American usage.
     */
    public TermClusters mergeVariants() {
        var firsts = new HashMap<String, Integer>();
        for (int term = 0; term < terms.length; term++) {
            Integer first = firsts.putIfAbsent(variantKey(terms[term].label()), term);
            if (first != null) {
                merge(first, term, 1, "The two differ only in number, spelling or hyphens.");
            }
        }
        return this;
    }

    public static String variantKey(String label) {
        return Tokenizer.tokenize(label).stream().map(Token::lemma).collect(joining());
    }

    public TermVocabulary result() {
        return new TermVocabulary(IntStream.range(0, terms.length)
                .filter(term -> leaders[term] == term)
                .mapToObj(term -> terms[term])
                .toList());
    }

    private int leader(int term) {
        int leader = term;
        while (leaders[leader] != leader) {
            leader = leaders[leader];
        }
        return leader;
    }
}

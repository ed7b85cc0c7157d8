package org.topicary.taxonomy.loglinear;

import java.util.stream.Stream;

/**
 * A feature of a candidate hyponym and hypernym, with its weight in the logistic regression. None is specific to a term
 * or a field. {@code bench/run learning-fit} fits the weights.
 */
public enum HypernymFeature {
    /** The intercept. */
    INTERCEPT(-6.99),
    /** Head match: the label is the hypernym's, with more modifiers. */
    HEAD_MATCH(1.87),
    /** Suffix match of the heads: glucocorticoid, corticoid. */
    SUFFIX_MATCH(1.45),
    /** Word overlap, as a share of the hypernym's words. Overlap alone suggests siblings. */
    SHARED_WORDS(-1.21),
    /** The same overlap after expanding the label with WordNet. */
    IMPLIED_WORDS(1.57),
    /** The broader label has all of its words. */
    REVERSE_INCLUSION(-1.65),
    /** WordNet has it as a hyponym of the other. */
    WORDNET_HYPONYM(1.28),
    /** WordNet has it as a meronym of the other. */
    WORDNET_MERONYM(3.29),
    /** WordNet covers the term, so the absence of the two relations above is evidence. */
    IN_WORDNET(-0.64),
    /** The cosine of the labels' embeddings. */
    SIMILARITY(5.37),
    /** The highest cosine of the broader label and the term's hypernyms in WordNet. */
    GENUS(0.84),
    /** Local density: the mean cosine of its nearest neighbours, which normalises the similarity. */
    LOCAL_DENSITY(-1.53),
    /** Hubness: the log ratio of how often the two are among other terms' nearest neighbours. */
    HUBNESS(0.51),
    /** The log of the number of hyponyms that labels and WordNet give the hypernym. */
    GENERALITY(0.31),
    /** The broader label is a plural, or joins two things, as those of classes do. */
    CLASS_NAME(0.88),
    /** Distributional similarity: the cosine of the two terms' co-occurrence vectors. */
    DISTRIBUTIONAL_SIMILARITY(1.17),
    /** Subsumption: the square root of P(hypernym | term) in the papers' indexing. */
    SUBSUMPTION(1.21),
    /** The same, for mentions of the hypernym in the text. */
    SUBSUMPTION_IN_TEXT(1.07),
    /** The square root of the hypernym's document frequency. A tag such as Humans is no one's parent. */
    DOCUMENT_FREQUENCY(-2.82),
    /** Hearst patterns: the log count of papers that state the relation, less that of its reverse. */
    HEARST_PATTERN(0.83);

    private final double weight;

    HypernymFeature(double weight) {
        this.weight = weight;
    }

    /** In the order of the constants, as a pair's values are. */
    public static double[] weights() {
        return Stream.of(values()).mapToDouble(feature -> feature.weight).toArray();
    }
}

package org.topicary.taxonomy.loglinear;

import java.util.stream.Stream;

/**
 * What speaks for or against one term's being under another, with its weight in the log-odds. None is about one term or
 * one field. {@code bench/run learning-fit} fits the weights.
 */
public enum HypernymFeature {
    /** 1 for every pair. */
    BASE(-6.99),
    /** The label is the broader one's, with more words before its head or after it. */
    EXTENDS(1.87),
    /** Its head ends in the other's: glucocorticoid, corticoid. */
    COMPOUND(1.45),
    /** The share of the broader label's words that it has too. By themselves these make siblings. */
    SHARED_WORDS(-1.21),
    /** The share of them that it has or that WordNet gives for it. */
    IMPLIED_WORDS(1.57),
    /** The broader label has all of its words. */
    WRONG_WAY(-1.65),
    /** In WordNet it is a kind of the other. */
    KIND(1.28),
    /** In WordNet it is a part of the other. */
    PART(3.29),
    /** WordNet has it, and so has had its chance to say either. */
    KNOWN(-0.64),
    /** The cosine of the labels. */
    SIMILARITY(5.37),
    /** The highest cosine of the broader label and what WordNet calls it a kind of. */
    GENUS(0.84),
    /** The mean cosine of its nearest terms, against which the similarity has to stand out. */
    CROWDING(-1.53),
    /** How many more terms have the broader one among their nearest, on a logarithmic scale. */
    CENTRALITY(0.51),
    /** How many terms are under the broader one by their labels or by WordNet, likewise. */
    GENERALITY(0.31),
    /** The broader label is a plural, or joins two things, as those of classes do. */
    CLASS_NAME(0.88),
    /** The cosine of the company that the two keep in papers. */
    COMPANY(1.17),
    /** The root of the share of its papers that were given the broader term. */
    GIVEN_TOGETHER(1.21),
    /** The root of the share of its papers that mention the broader term. */
    MENTIONED_TOGETHER(1.07),
    /** The root of the share of all papers that were given the broader term. A tag such as Humans is no one's parent. */
    UBIQUITY(-2.82),
    /** How many papers call it a kind of the other, less how many say the reverse, each on a logarithmic scale. */
    STATED(0.83);

    private final double weight;

    HypernymFeature(double weight) {
        this.weight = weight;
    }

    /** In the order of the constants, as a pair's values are. */
    public static double[] weights() {
        return Stream.of(values()).mapToDouble(clue -> clue.weight).toArray();
    }
}

package org.topicary.language.wordnet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JiangConrathTest {
    private final WordNet wordNet = new WordNet();

    @Test
    void synonymsAreAlikeAndDistantRelativesAreNot() {
        var measure = new JiangConrath(wordNet);

        assertThat(measure.similarity("bills", "invoice")).isEqualTo(1);
        assertThat(measure.similarity("cat", "dog"))
                .isEqualTo(measure.similarity("dog", "cat"))
                .isStrictlyBetween(measure.similarity("cat", "invoice"), 0.5);
        assertThat(measure.similarity("cat", "xqzzy")).isZero();
    }

    @Test
    void aPhraseIsFoundWholeOrNotAtAll() {
        assertThat(wordNet.nouns("income taxes")).isNotEmpty().isEqualTo(wordNet.nouns("income tax"));
        assertThat(wordNet.nouns("income zebras")).isEmpty();
    }
}

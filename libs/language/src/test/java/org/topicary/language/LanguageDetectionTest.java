package org.topicary.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageDetectionTest {
    @ParameterizedTest
    @CsvSource({
        "en, A quick survey of methods that find the topics of research papers",
        "de, Ein kurzer Überblick über Verfahren zur Erschließung wissenschaftlicher Aufsätze",
        "fi, Lyhyt katsaus menetelmiin joilla tutkimusartikkelien aiheet löydetään",
        "zh, 本文综述了自动识别研究论文主题的各种方法"
    })
    void aSentenceIsEnough(String language, String text) {
        assertThat(LanguageDetection.chances(text).get(language)).isGreaterThan(0.9);
    }

    @Test
    void aTextWithoutWordsHasNoLanguageAndALongOneHasOne() {
        assertThat(LanguageDetection.chances("12 + 34")).isEmpty();
        assertThat(LanguageDetection.chances("Dogs and cats live with people. ".repeat(50_000)))
                .containsOnlyKeys("en");
    }
}

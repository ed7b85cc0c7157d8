package org.topicary.language.wordnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LeskTest {
    private static final WordNet WORDNET = new WordNet();

    private final Lesk lesk = new Lesk(WORDNET);

    @Test
    void aSharedPhraseScoresTheSquareOfItsLength() {
        assertThat(relatedness(
                        List.of("paper that is specially prepared for use in drafting"),
                        List.of("the art of transferring designs from specially prepared paper to glass")))
                .isEqualTo(4 + 1);
    }

    @Test
    void aWordCountsOnceAndNoPhraseRunsAcrossDefinitions() {
        assertThat(relatedness(List.of("red wine red wine"), List.of("red wine")))
                .isEqualTo(4);
        assertThat(relatedness(List.of("red", "wine"), List.of("red wine"))).isEqualTo(2);
        assertThat(relatedness(List.of(), List.of("red wine"))).isZero();
    }

    @Test
    void whatALongerPhraseLeavesOfAnotherStillCounts() {
        assertThat(relatedness(List.of("one two three four"), List.of("one two three", "three four")))
                .isEqualTo(9 + 1);
    }

    @Test
    void theOtherWordsChooseTheSense() {
        assertThat(definition("bank", "money", "deposit", "loan")).contains("banking");
        assertThat(definition("cone", "pine")).contains("scales");
        assertThat(lesk.sense("xqzzy", List.of("bank"))).isEmpty();
    }

    @Test
    void synonymsIncludeWhatAnAdjectiveIsAbout() {
        assertThat(WORDNET.synonyms("renal")).contains("kidney");
        assertThat(WORDNET.synonyms("cars")).contains("automobile");
        assertThat(WORDNET.synonyms("(")).isEmpty();
    }

    private String definition(String word, String... context) {
        return WORDNET.extendedGloss(lesk.sense(word, List.of(context)).orElseThrow())
                .get(0);
    }

    private int relatedness(List<String> one, List<String> other) {
        return lesk.gloss(one).relatedness(lesk.gloss(other));
    }
}

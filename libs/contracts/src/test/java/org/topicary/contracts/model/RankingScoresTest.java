package org.topicary.contracts.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RankingScoresTest {
    @Test
    void aRankingIsScoredByItsFirstTopics() {
        var scores = new RankingScores();
        scores.add(List.of("a", "x", "b", "y", "z", "c"), Set.of("a", "b", "c"));

        assertThat(scores.precisionAt(5).mean()).isEqualTo(0.4);
        assertThat(scores.recallAt(5).mean()).isEqualTo(0.6667);
        assertThat(scores.f1At(5).mean()).isEqualTo(0.5);
        // (1 + 1/log2(4) + 1/log2(7)) / (1 + 1/log2(3) + 1/log2(4))
        assertThat(scores.ndcgAt(10).mean()).isEqualTo(0.8711);
    }

    @Test
    void aShortRankingIsNotBlamedForWhatItDoesNotGiveAndAnEmptyOneScoresNothing() {
        var scores = new RankingScores();
        scores.add(List.of("a"), Set.of("a"));
        scores.add(List.of(), Set.of("a"));

        assertThat(scores.f1At(5)).isEqualTo(new Estimate(0.5, 0, 1));
    }

    @Test
    void tenPapersThatAgreeLeaveAnInterval() {
        assertThat(Estimate.of(new double[10]).high()).isBetween(0.2, 0.35);
    }
}

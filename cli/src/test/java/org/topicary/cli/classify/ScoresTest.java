package org.topicary.cli.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoresTest {
    @Test
    void theIntervalIsThatOfABinomialShareWhereEachPaperIsRightOrWrong() {
        Scores half = rightOn(200, 400);

        assertThat(half.f1()).isEqualTo(0.5);
        // 1.96 standard errors are 0.049.
        assertThat(half.f1Interval().low()).isCloseTo(0.451, within(0.006));
        assertThat(half.f1Interval().high()).isCloseTo(0.549, within(0.006));
    }

    @Test
    void aSmallLeadOnTheSamePapersShowsThoughTheIntervalsOverlap() {
        Scores better = rightOn(215, 400);
        Scores worse = rightOn(200, 400);

        assertThat(better.f1Interval().low()).isLessThan(worse.f1());
        assertThat(better.leadOver(worse).low()).isPositive();
    }

    private static Scores rightOn(int right, int papers) {
        var scores = new Scores();
        IntStream.range(0, papers).forEach(paper -> scores.add(Set.of(paper < right ? "a" : "b"), Set.of("a")));
        return scores;
    }
}

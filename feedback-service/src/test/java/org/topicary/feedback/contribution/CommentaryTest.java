package org.topicary.feedback.contribution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommentaryTest {
    @Test
    void anEarlierCommentGoesOnlyWhenAnotherOrAnEmptyOneIsGiven() {
        assertThat(Commentary.replacing(null).after("Too broad.")).isEqualTo("Too broad.");
        assertThat(Commentary.replacing("Fine.").after("Too broad.")).isEqualTo("Fine.");
        assertThat(Commentary.replacing("").after("Too broad.")).isNull();
    }

    @Test
    void whoeverDoesNotSeeTheEarlierCommentAddsToItOnce() {
        assertThat(Commentary.adding("").after("Too broad.")).isEqualTo("Too broad.");
        assertThat(Commentary.adding("And old.").after("Too broad.")).isEqualTo("Too broad.\n\nAnd old.");
        assertThat(Commentary.adding("And old.").after("Too broad.\n\nAnd old."))
                .isEqualTo("Too broad.\n\nAnd old.");
    }
}

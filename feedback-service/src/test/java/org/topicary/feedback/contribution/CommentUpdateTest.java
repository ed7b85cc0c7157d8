package org.topicary.feedback.contribution;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CommentUpdateTest {
    @Test
    void anEarlierCommentGoesOnlyWhenAnotherOrAnEmptyOneIsGiven() {
        assertThat(CommentUpdate.replacing(null).after("Too broad.")).isEqualTo("Too broad.");
        assertThat(CommentUpdate.replacing("Fine.").after("Too broad.")).isEqualTo("Fine.");
        assertThat(CommentUpdate.replacing("").after("Too broad.")).isNull();
    }

    @Test
    void whoeverDoesNotSeeTheEarlierCommentAddsToItOnce() {
        assertThat(CommentUpdate.adding("").after("Too broad.")).isEqualTo("Too broad.");
        assertThat(CommentUpdate.adding("And old.").after("Too broad.")).isEqualTo("Too broad.\n\nAnd old.");
        assertThat(CommentUpdate.adding("And old.").after("Too broad.\n\nAnd old."))
                .isEqualTo("Too broad.\n\nAnd old.");
    }
}

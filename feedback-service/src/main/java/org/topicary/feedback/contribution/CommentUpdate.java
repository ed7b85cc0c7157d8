package org.topicary.feedback.contribution;

import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Texts;

/** What a rating or a suggestion does to the comment that its author gave with the same one before. */
public record CommentUpdate(@Nullable String text, boolean replaces) {
    /** No text keeps the earlier comment, and an empty one removes it. */
    public static CommentUpdate replacing(@Nullable String text) {
        return new CommentUpdate(text, true);
    }

    /** For a form or a sheet that does not show the earlier comment, and so must not erase it. */
    public static CommentUpdate adding(@Nullable String text) {
        return new CommentUpdate(text, false);
    }

    @Nullable
    String after(@Nullable String earlier) {
        String given = Texts.optional("comment", text, Texts.MAX_PROSE);
        if (earlier == null || (replaces && text != null)) {
            return given;
        }
        return given == null || earlier.contains(given)
                ? earlier
                : Texts.optional("comment", earlier + "\n\n" + given, Texts.MAX_PROSE);
    }
}

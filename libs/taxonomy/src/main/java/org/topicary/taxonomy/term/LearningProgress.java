package org.topicary.taxonomy.term;

import org.jspecify.annotations.Nullable;

/** Hears how far the work is. It may throw, to stop it. */
public interface LearningProgress {
    LearningProgress UNHEARD = (stage, done, total) -> {};

    void report(String stage, long done, @Nullable Long total);
}

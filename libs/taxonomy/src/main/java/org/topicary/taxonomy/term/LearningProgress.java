package org.topicary.taxonomy.term;

import org.jspecify.annotations.Nullable;

/** A progress listener. It may throw to cancel the run. */
public interface LearningProgress {
    LearningProgress UNHEARD = (stage, done, total) -> {};

    void report(String stage, long done, @Nullable Long total);
}

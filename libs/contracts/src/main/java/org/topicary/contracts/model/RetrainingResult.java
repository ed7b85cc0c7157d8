package org.topicary.contracts.model;

import org.jspecify.annotations.Nullable;

/**
 * The result of the job that trains a model again.
 *
 * @param model the new version. Absent where it was worse than the one before, and so was not kept
 * @param outcome the same in a sentence, with the figures
 */
public record RetrainingResult(@Nullable String model, String outcome) {}

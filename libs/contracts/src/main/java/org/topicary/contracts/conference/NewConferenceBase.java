package org.topicary.contracts.conference;

import org.jspecify.annotations.Nullable;

/**
 * A change of what the IRIs of conferences begin with.
 *
 * @param expected the base that the caller has seen. Any other is a conflict
 */
public record NewConferenceBase(String base, @Nullable String expected) {}

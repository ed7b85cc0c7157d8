package org.topicary.gateway.explorer;

import org.jspecify.annotations.Nullable;

/** A type as an API writes it, such as {@code [Topic!]}, and the name of the type in it that has an entry of its own. */
public record TypeReference(String written, @Nullable String name) {}

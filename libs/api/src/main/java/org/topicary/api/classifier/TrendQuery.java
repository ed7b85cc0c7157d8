package org.topicary.api.classifier;

import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.api.QueryRecord;

/** The papers whose trends are wanted: those under a topic, in a span of years. */
@QueryRecord
public record TrendQuery(
        @RestQuery @Nullable String scheme,
        @RestQuery @Nullable String topic,
        @RestQuery @Between(min = 1, max = 9999) @Nullable Integer from,
        @RestQuery @Between(min = 1, max = 9999) @Nullable Integer until) {}

package org.topicary.api.ontology;

import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.QueryRecord;

/** What a list of people or organisations is narrowed by. */
@QueryRecord
public record AgentQuery(
        @RestQuery @Nullable String name,
        @RestQuery @Nullable String conference,
        @RestQuery @Nullable String scheme,
        @RestQuery @Nullable String topic) {}

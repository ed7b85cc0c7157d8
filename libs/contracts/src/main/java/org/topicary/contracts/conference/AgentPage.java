package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/** People or organisations, those with the most papers first. */
public record AgentPage(
        List<AgentSummary> agents, int totalCount, @Nullable String next) {}

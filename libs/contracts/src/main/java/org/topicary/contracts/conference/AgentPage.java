package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/**
 * People or organisations, those with the most papers first.
 *
 * @param beingTagged in a search by topic, the conferences whose topics are still to come, so that it may be incomplete
 */
public record AgentPage(
        List<AgentSummary> agents, int totalCount, @Nullable String next, List<String> beingTagged)
        implements Paged<AgentSummary> {
    @Override
    public List<AgentSummary> items() {
        return agents;
    }
}

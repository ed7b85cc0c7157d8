package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/** Links in the order of their sources' labels, and then the best first. */
public record LinkPage(
        List<MappingLink> links, int totalCount, @Nullable String next) implements Paged<MappingLink> {
    @Override
    public List<MappingLink> items() {
        return links;
    }
}

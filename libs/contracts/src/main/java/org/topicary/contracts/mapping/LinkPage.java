package org.topicary.contracts.mapping;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * Links in the order of their sources' labels, and then the best first.
 *
 * @param next the cursor of the following page, if there is one
 */
public record LinkPage(
        List<MappingLink> links, int totalCount, @Nullable String next) {}

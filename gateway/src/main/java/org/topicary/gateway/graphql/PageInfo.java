package org.topicary.gateway.graphql;

import io.smallrye.graphql.api.Nullable;
import org.eclipse.microprofile.graphql.Description;

@Description("To get the next page, pass endCursor as `after`. It is null on the last page.")
public record PageInfo(boolean hasNextPage, @Nullable String endCursor) {
    public static PageInfo of(@Nullable String next) {
        return new PageInfo(next != null, next);
    }
}

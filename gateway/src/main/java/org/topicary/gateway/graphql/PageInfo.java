package org.topicary.gateway.graphql;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.graphql.Description;
import org.topicary.contracts.query.Paged;

@Description("To get the next page, pass endCursor as `after`. It is null on the last page.")
public record PageInfo(boolean hasNextPage, @Nullable String endCursor) {
    /** The constructor of a connection that has nothing else. */
    public interface Connection<T, C> {
        C of(List<T> nodes, int totalCount, PageInfo pageInfo);
    }

    public static <T, C> Function<Paged<T>, C> into(Connection<T, C> connection) {
        return page -> connection.of(page.items(), page.totalCount(), of(page.next()));
    }

    public static PageInfo of(@Nullable String next) {
        return new PageInfo(next != null, next);
    }
}

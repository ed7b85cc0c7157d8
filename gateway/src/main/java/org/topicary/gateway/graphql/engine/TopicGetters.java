package org.topicary.gateway.graphql.engine;

import graphql.schema.PropertyDataFetcher;
import io.smallrye.graphql.execution.datafetcher.PlugableDataFetcher;
import io.smallrye.graphql.schema.model.Field;
import io.smallrye.graphql.schema.model.Reference;
import io.smallrye.graphql.schema.model.Type;
import io.smallrye.graphql.spi.DataFetcherService;
import org.jspecify.annotations.Nullable;
import org.topicary.gateway.graphql.TopicNode;

/**
 * Has graphql-java call a topic's getters itself, as they are most of the fields in any large answer. SmallRye's own
 * fetcher builds a context for each field, which costs many times what the rest of the engine does.
 */
public final class TopicGetters implements DataFetcherService {
    @Override
    public Integer getPriority() {
        return 0;
    }

    @Override
    public @Nullable PlugableDataFetcher<?> getFieldDataFetcher(Field field, Type type, Reference owner) {
        return owner.getName().equals(TopicNode.TYPE) ? PropertyDataFetcher.fetching(field.getName())::get : null;
    }
}

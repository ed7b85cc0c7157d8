package org.topicary.gateway.graphql.engine;

import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.schema.DataFetcher;
import graphql.schema.PropertyDataFetcher;
import io.smallrye.graphql.execution.datafetcher.FieldDataFetcher;
import org.topicary.gateway.graphql.TopicNode;

/**
 * Has graphql-java call a topic's getters itself, as they are most of the fields in any large answer. SmallRye builds
 * a context for each field, which costs many times what the rest of the engine does.
 */
final class TopicGetters extends SimplePerformantInstrumentation {
    @Override
    public DataFetcher<?> instrumentDataFetcher(
            DataFetcher<?> fetcher, InstrumentationFieldFetchParameters parameters, InstrumentationState state) {
        return fetcher instanceof FieldDataFetcher<?>
                        && parameters
                                .getExecutionStepInfo()
                                .getObjectType()
                                .getName()
                                .equals(TopicNode.TYPE)
                ? PropertyDataFetcher.fetching(parameters.getField().getName())
                : fetcher;
    }
}

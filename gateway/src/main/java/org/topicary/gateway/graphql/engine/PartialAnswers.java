package org.topicary.gateway.graphql.engine;

import graphql.ExceptionWhileDataFetching;
import graphql.execution.DataFetcherResult;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import java.util.List;
import java.util.concurrent.CompletionStage;

/**
 * Keeps an outage of mapping-service from emptying a whole answer. Any other field that calls a second service may be
 * null, but these were published as never null, so they are an empty list beside their error.
 */
final class PartialAnswers extends SimplePerformantInstrumentation {
    private static final String FIELD = "mappings";

    @Override
    public DataFetcher<?> instrumentDataFetcher(
            DataFetcher<?> fetcher, InstrumentationFieldFetchParameters parameters, InstrumentationState state) {
        if (!parameters.getField().getName().equals(FIELD)) {
            return fetcher;
        }
        return field -> {
            Object value = fetcher.get(field);
            return value instanceof CompletionStage<?> later
                    ? later.handle((list, failure) -> failure == null ? orEmpty(list) : failed(field, failure))
                    : orEmpty(value);
        };
    }

    private static Object orEmpty(Object value) {
        return value instanceof DataFetcherResult<?> result && result.getData() == null
                ? result.map(nothing -> List.of())
                : value;
    }

    private static Object failed(DataFetchingEnvironment field, Throwable failure) {
        return DataFetcherResult.newResult()
                .data(List.of())
                .error(new ExceptionWhileDataFetching(
                        field.getExecutionStepInfo().getPath(),
                        failure,
                        field.getField().getSourceLocation()))
                .build();
    }
}

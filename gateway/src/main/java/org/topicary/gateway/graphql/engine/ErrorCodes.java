package org.topicary.gateway.graphql.engine;

import graphql.ErrorType;
import graphql.ExceptionWhileDataFetching;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.problem.Problems;

/** Gives every GraphQL error the words and the {@code code} that REST would give it. */
public final class ErrorCodes extends SimplePerformantInstrumentation {
    @Override
    public CompletableFuture<ExecutionResult> instrumentExecutionResult(
            ExecutionResult result, InstrumentationExecutionParameters parameters, InstrumentationState state) {
        List<GraphQLError> errors = result.getErrors().stream()
                // This kind only says that another error has emptied a field that must not be null.
                .filter(error -> error.getErrorType() != ErrorType.NullValueInNonNullableField)
                .map(ErrorCodes::coded)
                .toList();
        return CompletableFuture.completedFuture(
                errors.isEmpty() ? result : result.transform(changed -> changed.errors(errors)));
    }

    public static GraphQLError coded(GraphQLError error) {
        Problem problem;
        if (error instanceof ExceptionWhileDataFetching failed) {
            problem = Problems.of(failed.getException());
        } else if (error instanceof Throwable refusal && refusal.getCause() instanceof ProblemException cause) {
            problem = cause.problem();
        } else {
            problem = ProblemCode.INVALID_INPUT.problem(error.getMessage());
        }
        return GraphQLError.newError()
                .message(problem.detail())
                .locations(error.getLocations())
                .path(error.getPath())
                .errorType(error.getErrorType())
                .extensions(Map.of("code", problem.code()))
                .build();
    }
}

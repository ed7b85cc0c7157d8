package org.topicary.gateway.graphql.workaround;

import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.ParseAndValidate;
import io.smallrye.graphql.execution.ExecutionResponse;
import jakarta.json.JsonObject;
import java.util.List;
import org.topicary.gateway.graphql.engine.ErrorCodes;

/** SmallRye answers a query that it cannot parse before the engine sees it, with neither a code nor a place. */
final class SyntaxErrorReporting {
    private SyntaxErrorReporting() {}

    static ExecutionResponse explained(JsonObject request, ExecutionResponse response) {
        List<GraphQLError> errors = response.getExecutionResult().getErrors();
        if (errors.isEmpty() || errors.get(0).getExtensions() != null) {
            return response;
        }
        List<GraphQLError> syntax = ParseAndValidate.parse(
                        ExecutionInput.newExecutionInput(request.getString("query", ""))
                                .build())
                .getErrors();
        List<GraphQLError> coded = (syntax.isEmpty() ? errors : syntax)
                .stream().map(ErrorCodes::coded).toList();
        return new ExecutionResponse(
                ExecutionResult.newExecutionResult().errors(coded).build());
    }
}

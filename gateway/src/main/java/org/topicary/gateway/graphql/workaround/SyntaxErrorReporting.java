package org.topicary.gateway.graphql.workaround;

import graphql.ExecutionInput;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import graphql.ParseAndValidate;
import graphql.schema.GraphQLSchema;
import io.quarkus.arc.Unremovable;
import io.smallrye.graphql.execution.ExecutionResponse;
import io.smallrye.graphql.execution.ExecutionResponseWriter;
import io.smallrye.graphql.execution.ExecutionService;
import io.smallrye.graphql.schema.model.Schema;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import org.topicary.gateway.graphql.engine.ErrorCodes;

/** SmallRye answers a query that it cannot parse before the engine sees it, with neither a code nor a place. */
@Singleton
@Alternative
@Priority(1)
@Unremovable
class SyntaxErrorReporting extends ExecutionService {
    SyntaxErrorReporting(GraphQLSchema schema, Schema model) {
        super(schema, model);
    }

    @Override
    public void execute(
            JsonObject request, Map<String, Object> context, ExecutionResponseWriter writer, boolean async) {
        super.execute(
                request,
                context,
                new ExecutionResponseWriter() {
                    @Override
                    public void write(ExecutionResponse response) {
                        List<GraphQLError> errors =
                                response.getExecutionResult().getErrors();
                        writer.write(
                                errors.isEmpty() || errors.get(0).getExtensions() != null
                                        ? response
                                        : explained(request, errors));
                    }

                    @Override
                    public void fail(Throwable failure) {
                        writer.fail(failure);
                    }
                },
                async);
    }

    private static ExecutionResponse explained(JsonObject request, List<GraphQLError> errors) {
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

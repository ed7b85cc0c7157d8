package org.topicary.gateway.graphql.workaround;

import graphql.ExecutionResult;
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
import jakarta.json.JsonReader;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.topicary.gateway.graphql.engine.KeptAnswers;
import org.topicary.gateway.graphql.engine.ReleaseReading;

/** Takes the place of SmallRye's service, which has no hook before it parses a query or after it has written the answer. */
@Singleton
@Alternative
@Priority(1)
@Unremovable
class QueryExecution extends ExecutionService {
    private static final JsonProvider JSON = JsonProvider.provider();

    private final KeptAnswers kept;

    QueryExecution(GraphQLSchema schema, Schema model, KeptAnswers kept) {
        super(schema, model);
        this.kept = kept;
    }

    @Override
    public void execute(
            JsonObject request, Map<String, Object> context, ExecutionResponseWriter writer, boolean async) {
        KeptAnswers.Question question = KeptAnswers.Question.of(request);
        kept.find(question)
                .subscribe()
                .with(
                        answer -> answer.ifPresentOrElse(
                                json -> writer.write(new Written(json)), () -> run(question, context, writer, async)),
                        writer::fail);
    }

    private void run(
            KeptAnswers.Question question, Map<String, Object> context, ExecutionResponseWriter writer, boolean async) {
        var reading = new ReleaseReading();
        var withReading = new ConcurrentHashMap<>(context);
        withReading.put(ReleaseReading.KEY, reading);
        super.execute(
                question.request(),
                withReading,
                new ExecutionResponseWriter() {
                    @Override
                    public void write(ExecutionResponse response) {
                        if (response.getExecutionResult().getErrors().isEmpty() && reading.isOfReleasesAlone()) {
                            String json = response.getExecutionResultAsString();
                            kept.keep(question, reading.schemes(), json);
                            writer.write(new Written(json));
                        } else {
                            writer.write(SyntaxErrorReporting.explained(question.request(), response));
                        }
                    }

                    @Override
                    public void fail(Throwable failure) {
                        writer.fail(failure);
                    }
                },
                async);
    }

    /** An answer without errors, as its text. */
    private static final class Written extends ExecutionResponse {
        private final String json;

        Written(String json) {
            super(ExecutionResult.newExecutionResult().data(Map.of()).build());
            this.json = json;
        }

        @Override
        public String getExecutionResultAsString() {
            return json;
        }

        @Override
        public JsonObject getExecutionResultAsJsonObject() {
            try (JsonReader reader = JSON.createReader(new StringReader(json))) {
                return reader.readObject();
            }
        }
    }
}

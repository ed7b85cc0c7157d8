package org.topicary.gateway.graphql.engine;

import graphql.GraphQL;
import graphql.execution.instrumentation.ChainedInstrumentation;
import graphql.schema.GraphQLSchema;
import io.smallrye.graphql.api.Nullable;
import io.smallrye.graphql.schema.model.Schema;
import io.smallrye.graphql.spi.EventingService;
import jakarta.enterprise.inject.spi.CDI;
import org.eclipse.microprofile.config.ConfigProvider;

/** Adds to the schema and the engine that SmallRye builds: stricter types, the limits and the error codes. */
public final class EngineExtension implements EventingService {
    /** No setting switches this off. */
    @Override
    public @Nullable String getConfigKey() {
        return null;
    }

    @Override
    public GraphQLSchema.Builder beforeSchemaBuild(GraphQLSchema.Builder declared) {
        return PublishedSchema.of(declared.build());
    }

    @Override
    public GraphQL.Builder beforeGraphQLBuild(GraphQL.Builder engine) {
        var settings = ConfigProvider.getConfig();
        var limits = new QueryLimits(
                new FieldCosts(CDI.current().select(Schema.class).get()),
                settings.getValue("topicary.graphql.max-depth", Integer.class),
                settings.getValue("topicary.graphql.max-cost", Integer.class));
        return engine.preparsedDocumentProvider(new ParsedQueryCache())
                .instrumentation(new ChainedInstrumentation(
                        new PartialAnswers(), limits, new ErrorCodes(), new ReleaseReading.Observer()));
    }
}

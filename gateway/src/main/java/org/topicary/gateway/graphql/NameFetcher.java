package org.topicary.gateway.graphql;

import static java.util.Objects.requireNonNull;

import graphql.schema.DataFetcher;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Fetches a topic's IRI or label, which are most of the fields in any large answer. SmallRye's own fetcher builds a
 * context for each field, which costs many times what the rest of the engine does.
 */
record NameFetcher(Function<TopicNode, String> name) implements LightDataFetcher<String> {
    private static final Map<String, NameFetcher> BY_FIELD =
            Map.of("iri", new NameFetcher(TopicNode::getIri), "label", new NameFetcher(TopicNode::getLabel));

    /** Any other field keeps its fetcher. */
    static DataFetcher<?> orElse(DataFetcher<?> usual, String type, GraphQLFieldDefinition field) {
        DataFetcher<?> own =
                type.equals("Topic") && field.getArguments().isEmpty() ? BY_FIELD.get(field.getName()) : null;
        return own == null ? usual : own;
    }

    @Override
    public String get(GraphQLFieldDefinition field, Object topic, Supplier<DataFetchingEnvironment> environment) {
        return name.apply((TopicNode) topic);
    }

    @Override
    public String get(DataFetchingEnvironment environment) {
        return name.apply(requireNonNull(environment.<TopicNode>getSource()));
    }
}

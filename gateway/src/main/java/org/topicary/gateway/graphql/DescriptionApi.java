package org.topicary.gateway.graphql;

import static java.util.Objects.requireNonNull;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Source;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.scheme.TopicDescription;
import org.topicary.gateway.services.OntologyClient;

/** What a scheme says about its topics, beyond the hierarchy. */
@GraphQLApi
public class DescriptionApi {
    private final OntologyClient ontology;

    DescriptionApi(@RestClient OntologyClient ontology) {
        this.ontology = ontology;
    }

    @Description("Every stated label, with its language and its kind.")
    public Uni<List<List<TopicDescription.TopicLabel>>> labels(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> description.labels());
    }

    @Description("The topic's codes, such as the id in an imported table or MeSH's tree numbers.")
    public Uni<List<List<String>>> notations(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> description.notations());
    }

    public Uni<List<List<TopicDescription.TopicNote>>> definitions(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> description.definitions());
    }

    public Uni<List<List<TopicDescription.TopicNote>>> scopeNotes(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> description.scopeNotes());
    }

    @Description("The other IRIs that resolve to this topic.")
    public Uni<List<List<String>>> aliases(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> description.aliases());
    }

    @Description("Associations outside the hierarchy.")
    public Uni<List<List<TopicNode>>> related(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> subgraph.nodes(description.related()));
    }

    public Uni<List<List<TopicDescription.TopicLink>>> outsideLinks(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> description.outsideLinks());
    }

    @Description("No paper is tagged with a deprecated topic.")
    public Uni<List<Boolean>> deprecated(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> description.deprecated());
    }

    @Description("What replaces a deprecated topic.")
    public Uni<List<List<TopicNode>>> successors(@Source List<TopicNode> topics) {
        return each(topics, (subgraph, description) -> subgraph.nodes(description.successors()));
    }

    private <T> Uni<List<T>> each(List<TopicNode> topics, BiFunction<Subgraph, TopicDescription, T> field) {
        return Subgraph.each(
                topics,
                ontology,
                true,
                (subgraph, detail) -> field.apply(subgraph, requireNonNull(detail.description())));
    }
}

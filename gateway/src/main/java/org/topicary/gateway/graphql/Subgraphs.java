package org.topicary.gateway.graphql;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.gateway.services.MappingClient;
import org.topicary.gateway.services.OntologyCache;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;

/** Begins the subgraphs of queries. */
@Singleton
public class Subgraphs {
    /** The rest of an answer is worth having soon, even while mapping-service hangs. */
    private static final Duration MATCHES_PATIENCE = Duration.ofSeconds(10);

    private final OntologyClient ontology;
    private final OntologyCache cache;
    private final MappingClient mappings;
    private final Vertx vertx;

    Subgraphs(
            @RestClient OntologyClient ontology, OntologyCache cache, @RestClient MappingClient mappings, Vertx vertx) {
        this.ontology = ontology;
        this.cache = cache;
        this.mappings = mappings;
        this.vertx = vertx;
    }

    public Subgraph of(Scheme scheme) {
        return of(scheme.id(), scheme.version());
    }

    public Subgraph of(String scheme, String version) {
        return new Subgraph(
                scheme,
                version,
                batches(iris -> Service.ONTOLOGY.call(ontology.topics(scheme, version, false, iris))),
                batches(iris -> Service.ONTOLOGY.call(ontology.topics(scheme, version, true, iris))),
                batches(iris -> cache.addresses(scheme, version)
                        .map(addresses -> iris.stream().map(addresses::of).toList())),
                batches(iris -> Service.MAPPING.call(mappings.matches(scheme, iris)
                        .ifNoItem()
                        .after(MATCHES_PATIENCE)
                        .fail())));
    }

    private <V> BatchLoader<V> batches(Function<List<String>, Uni<List<V>>> call) {
        return new BatchLoader<>(task -> vertx.runOnContext(turn -> task.run()), call);
    }
}

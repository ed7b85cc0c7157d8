package org.topicary.gateway.graphql;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;

/** The part of a release that a query has walked. A topic is fetched once, however often the query comes by it. */
final class Subgraph {
    private final String scheme;
    private final String version;
    private final Map<String, TopicNode> nodes = new ConcurrentHashMap<>();
    private final Map<Wanted, CompletableFuture<TopicDetail>> details = new HashMap<>();

    /** Most queries want only neighbours, which are much less to send than descriptions. */
    private record Wanted(String iri, boolean described) {}

    Subgraph(Scheme scheme) {
        this(scheme.id(), scheme.version());
    }

    Subgraph(String scheme, String version) {
        this.scheme = scheme;
        this.version = version;
    }

    /** A field for a whole level of a query, with one call however many topics and fields the level has. */
    static <T> Uni<List<T>> each(
            List<TopicNode> level,
            OntologyClient ontology,
            boolean described,
            BiFunction<Subgraph, TopicDetail, T> field) {
        level.stream()
                .collect(groupingBy(TopicNode::subgraph))
                .forEach((subgraph, nodes) -> subgraph.fetch(nodes, ontology, described));
        List<CompletableFuture<T>> all = level.stream()
                .map(node -> node.subgraph()
                        .detail(new Wanted(node.getIri(), described))
                        .thenApply(detail -> field.apply(node.subgraph(), detail)))
                .toList();
        return Uni.createFrom()
                .completionStage(CompletableFuture.allOf(all.toArray(CompletableFuture[]::new)))
                .replaceWith(() -> all.stream().map(CompletableFuture::join).toList());
    }

    String scheme() {
        return scheme;
    }

    String version() {
        return version;
    }

    synchronized TopicNode node(TopicDetail detail) {
        details.put(new Wanted(detail.iri(), false), CompletableFuture.completedFuture(detail));
        return node(new TopicName(detail.iri(), detail.label()));
    }

    TopicNode node(TopicName name) {
        return nodes.computeIfAbsent(name.iri(), iri -> new TopicNode(this, name));
    }

    List<TopicNode> nodes(List<TopicName> names) {
        return names.stream().map(this::node).toList();
    }

    private synchronized CompletableFuture<TopicDetail> detail(Wanted wanted) {
        return requireNonNull(details.get(wanted));
    }

    private synchronized void fetch(List<TopicNode> level, OntologyClient ontology, boolean described) {
        List<String> iris = level.stream()
                .map(TopicNode::getIri)
                .filter(iri -> !details.containsKey(new Wanted(iri, described)))
                .distinct()
                .toList();
        if (!iris.isEmpty()) {
            var topics = Service.ONTOLOGY
                    .call(ontology.topics(scheme, version, described, iris))
                    .subscribeAsCompletionStage();
            IntStream.range(0, iris.size())
                    .forEach(i -> details.put(new Wanted(iris.get(i), described), topics.thenApply(all -> all.get(i))));
        }
    }
}

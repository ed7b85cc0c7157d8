package org.topicary.gateway.graphql;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;

/** The part of a release that a query has walked. A topic is fetched once, however often the query comes by it. */
final class Subgraph {
    private final Scheme scheme;
    private final Map<String, TopicNode> nodes = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<TopicDetail>> details = new HashMap<>();

    Subgraph(Scheme scheme) {
        this.scheme = scheme;
    }

    /** The details of a whole level of a query, with one call however many topics and fields it has. */
    static Uni<List<TopicDetail>> details(List<TopicNode> level, OntologyClient ontology) {
        level.stream()
                .collect(groupingBy(TopicNode::subgraph))
                .forEach((subgraph, nodes) -> subgraph.fetch(nodes, ontology));
        List<CompletableFuture<TopicDetail>> all =
                level.stream().map(node -> node.subgraph().detail(node)).toList();
        return Uni.createFrom()
                .completionStage(CompletableFuture.allOf(all.toArray(CompletableFuture[]::new)))
                .replaceWith(() -> all.stream().map(CompletableFuture::join).toList());
    }

    synchronized TopicNode node(TopicDetail detail) {
        details.put(detail.iri(), CompletableFuture.completedFuture(detail));
        return node(new TopicName(detail.iri(), detail.label()));
    }

    private TopicNode node(TopicName name) {
        return nodes.computeIfAbsent(name.iri(), iri -> new TopicNode(this, name));
    }

    List<TopicNode> nodes(List<TopicName> names) {
        return names.stream().map(this::node).toList();
    }

    private synchronized CompletableFuture<TopicDetail> detail(TopicNode node) {
        return requireNonNull(details.get(node.getIri()));
    }

    private synchronized void fetch(List<TopicNode> level, OntologyClient ontology) {
        List<String> iris = level.stream()
                .map(TopicNode::getIri)
                .filter(iri -> !details.containsKey(iri))
                .distinct()
                .toList();
        if (!iris.isEmpty()) {
            var topics = Service.ONTOLOGY
                    .call(ontology.topics(scheme.id(), scheme.version(), iris))
                    .subscribeAsCompletionStage();
            IntStream.range(0, iris.size()).forEach(i -> details.put(iris.get(i), topics.thenApply(all -> all.get(i))));
        }
    }
}

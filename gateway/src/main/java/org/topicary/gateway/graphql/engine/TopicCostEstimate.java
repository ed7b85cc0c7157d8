package org.topicary.gateway.graphql.engine;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import graphql.normalized.ExecutableNormalizedField;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.topicary.gateway.graphql.TopicNode;

/**
 * Works out what the links between topics will cost a query, before the engine builds any of that answer. The answer
 * to {@code children { parents { children ... } } } grows exponentially, but it is about few topics. So the walk goes
 * level by level, and keeps each topic of a level once, with the number of times that it stands there.
 */
final class TopicCostEstimate {
    /** The query's subgraph keeps what these fetch, so the engine asks for none of it again. */
    private static final Map<String, Function<TopicNode, CompletionStage<List<TopicNode>>>> LINKS = Map.of(
            "parents", TopicNode::getParents,
            "children", TopicNode::getChildren,
            "contributesTo", TopicNode::getContributesTo,
            "related", TopicNode::getRelated,
            "successors", TopicNode::getSuccessors);

    private final FieldCosts costs;
    private final LongPredicate afford;

    /** The predicate is told each level's cost, and says whether to go on. */
    TopicCostEstimate(FieldCosts costs, LongPredicate afford) {
        this.costs = costs;
        this.afford = afford;
    }

    static boolean isLink(String type, String field) {
        return type.equals(TopicNode.TYPE) && LINKS.containsKey(field);
    }

    /** It does not fail. A topic that cannot be fetched fails again for the engine, which says where. */
    CompletableFuture<?> from(List<TopicNode> topics, ExecutableNormalizedField field) {
        return level(topics.stream().collect(groupingBy(topic -> topic, counting())), field)
                .exceptionally(unfetched -> null);
    }

    private CompletableFuture<Void> level(Map<TopicNode, Long> topics, ExecutableNormalizedField field) {
        long each = field.getChildren().stream()
                .mapToLong(child -> costs.of(TopicNode.TYPE, child.getName()))
                .sum();
        long count = topics.values().stream().mapToLong(Long::longValue).sum();
        if (count == 0 || !afford.test(count * each)) {
            return CompletableFuture.completedFuture(null);
        }
        return CompletableFuture.allOf(field.getChildren().stream()
                .filter(child -> LINKS.containsKey(child.getName()))
                .map(child -> follow(topics, requireNonNull(LINKS.get(child.getName())))
                        .thenCompose(next -> level(next, child)))
                .toArray(CompletableFuture[]::new));
    }

    private static CompletableFuture<Map<TopicNode, Long>> follow(
            Map<TopicNode, Long> topics, Function<TopicNode, CompletionStage<List<TopicNode>>> link) {
        var next = new ConcurrentHashMap<TopicNode, Long>();
        return CompletableFuture.allOf(topics.entrySet().stream()
                        .map(topic -> link.apply(topic.getKey())
                                .thenAccept(
                                        linked -> linked.forEach(each -> next.merge(each, topic.getValue(), Long::sum)))
                                .toCompletableFuture())
                        .toArray(CompletableFuture[]::new))
                .thenApply(all -> next);
    }
}

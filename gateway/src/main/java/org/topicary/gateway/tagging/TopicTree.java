package org.topicary.gateway.tagging;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.ScoredTopic;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicName;

/**
 * A paper's topics as a forest. Each stands once, under its best-scoring parent. A broader topic that the paper was not
 * given is kept only where it holds several branches together.
 *
 * @param given absent for such a broader topic
 * @param rank of a given topic, its position in the result
 */
public record TopicTree(TopicName topic, @Nullable ScoredTopic given, int rank, List<TopicTree> children) {
    /** The details are those of the given topics, best first, and then of the broader ones. */
    static List<TopicTree> of(List<ScoredTopic> given, Map<String, TopicDetail> details) {
        List<TopicName> ranked =
                details.values().stream().map(TopicDetail::name).toList();
        var parents = new HashMap<TopicName, TopicName>();
        for (TopicDetail topic : details.values()) {
            ranked.stream()
                    .filter(parent -> topic.parents().contains(parent) && !isUnder(parent, topic.name(), parents))
                    .findFirst()
                    .ifPresent(parent -> parents.put(topic.name(), parent));
        }
        return under(null, ranked, parents, given);
    }

    private static List<TopicTree> under(
            @Nullable TopicName parent,
            List<TopicName> ranked,
            Map<TopicName, TopicName> parents,
            List<ScoredTopic> given) {
        var trees = new ArrayList<TopicTree>();
        for (int rank = 0; rank < ranked.size(); rank++) {
            TopicName topic = ranked.get(rank);
            if (Objects.equals(parents.get(topic), parent)) {
                List<TopicTree> children = under(topic, ranked, parents, given);
                if (rank < given.size() || children.size() > 1) {
                    trees.add(new TopicTree(topic, rank < given.size() ? given.get(rank) : null, rank, children));
                } else {
                    trees.addAll(children);
                }
            }
        }
        trees.sort(comparingInt(TopicTree::bestRank));
        return trees;
    }

    private static boolean isUnder(TopicName topic, TopicName ancestor, Map<TopicName, TopicName> parents) {
        return Stream.iterate(topic, Objects::nonNull, parents::get).anyMatch(ancestor::equals);
    }

    private int bestRank() {
        return children.stream().mapToInt(TopicTree::bestRank).reduce(rank, Math::min);
    }
}

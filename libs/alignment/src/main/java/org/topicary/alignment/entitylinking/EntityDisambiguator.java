package org.topicary.alignment.entitylinking;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Scores candidate entities by a decision tree that is trained on editors' decisions or, until there are enough of both
 * kinds, by a cautious rule.
 */
public final class EntityDisambiguator {
    private static final int FEWEST_DECISIONS = 30;
    private static final int FEWEST_OF_EACH = 5;
    private static final double SURE_SIMILARITY = 0.99;
    private static final double DISTANT_SECOND = 0.1;
    private static final double CAUTIOUS_CONFIDENCE = 0.9;
    /** Below a half, so that what the rule does not pick is never picked. */
    private static final double DOUBT = 0.4;

    private final @Nullable DecisionTree tree;

    /** An editor's decision on a link to an entity. */
    public record Example(CandidateEntity entity, boolean right) {
        double feature(int number) {
            return entity.features()[number];
        }
    }

    /** An entity, and the probability that it is the topic. */
    public record Pick(CandidateEntity entity, double chance) {
        public boolean likely() {
            return chance > 0.5;
        }
    }

    public EntityDisambiguator(List<Example> decisions) {
        long right = decisions.stream().filter(Example::right).count();
        boolean enough =
                decisions.size() >= FEWEST_DECISIONS && Math.min(right, decisions.size() - right) >= FEWEST_OF_EACH;
        this.tree = enough ? DecisionTree.of(decisions) : null;
    }

    public boolean trained() {
        return tree != null;
    }

    public Optional<Pick> best(List<CandidateEntity> entities) {
        return entities.stream()
                .map(entity -> new Pick(entity, chance(entity)))
                .max(comparingDouble(Pick::chance).thenComparingDouble(pick -> pick.entity.coverage()));
    }

    private double chance(CandidateEntity entity) {
        if (tree != null) {
            return tree.chance(entity.features());
        }
        boolean sure = entity.coverage() == 1
                && entity.sameName() == 1
                && entity.similarity() >= SURE_SIMILARITY
                && entity.secondRank() <= DISTANT_SECOND;
        return sure ? CAUTIOUS_CONFIDENCE : DOUBT * entity.similarity() * entity.coverage();
    }
}

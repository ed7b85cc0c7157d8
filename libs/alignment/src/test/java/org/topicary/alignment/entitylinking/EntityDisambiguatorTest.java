package org.topicary.alignment.entitylinking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EntityDisambiguatorTest {
    private final Random random = new Random(2);

    @Test
    void untilThereAreEnoughDecisionsOfBothKindsOnlyASureEntityIsPicked() {
        var picker = new EntityDisambiguator(
                Collections.nCopies(100, new EntityDisambiguator.Example(entity(0.5, 0.5), true)));

        assertThat(picker.trained()).isFalse();
        assertThat(picks(picker, entity(0.999, 0.01))).isTrue();
        assertThat(Stream.of(
                        entity(0.9, 0.01),
                        entity(0.999, 0.5),
                        new CandidateEntity("part", 1, 0, 0, 100, 0.5, 1),
                        new CandidateEntity("other", 1, 0, 0, 100, 1, 0.5)))
                .noneMatch(entity -> picks(picker, entity));
    }

    @Test
    void theTreeLearnsWhatEditorsAcceptDespiteTheirSlips() {
        Predicate<CandidateEntity> right = entity -> entity.similarity() > 0.4 && entity.secondRank() < 0.7;
        Supplier<CandidateEntity> any = () -> entity(random.nextDouble(), random.nextDouble());
        var picker = new EntityDisambiguator(Stream.generate(any)
                .limit(200)
                .map(entity -> new EntityDisambiguator.Example(entity, right.test(entity) != (random.nextInt(20) == 0)))
                .toList());

        assertThat(Stream.generate(any)
                        .limit(500)
                        .filter(entity -> picks(picker, entity) == right.test(entity))
                        .count())
                .isGreaterThan(450);
    }

    private static boolean picks(EntityDisambiguator picker, CandidateEntity entity) {
        return picker.best(List.of(entity)).orElseThrow().likely();
    }

    private static CandidateEntity entity(double similarity, double secondRank) {
        return new CandidateEntity("entity", similarity, 0, secondRank, 100, 1, 1);
    }
}

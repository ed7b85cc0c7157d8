package org.topicary.alignment.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.topicary.alignment.candidate.CandidateLink;
import org.topicary.alignment.candidate.FacetWeights;
import org.topicary.alignment.candidate.KnownLinks;
import org.topicary.alignment.candidate.MappingProgress;
import org.topicary.alignment.candidate.ScoredLink;
import org.topicary.contracts.mapping.Facet;
import org.topicary.contracts.mapping.MappingEvaluation;

class WeightFitterTest {
    private static final FacetWeights MISLED = new FacetWeights(Map.of(Facet.WORDING, 0.9, Facet.MEANING, 0.1));

    private final Random random = new Random(5);
    private final KnownLinks verdicts = new KnownLinks();

    @Test
    void theTellingFacetIsFoundAndTheSeedFixesTheResult() {
        List<List<CandidateLink>> candidates = candidates(0.3);
        var fitting = new WeightFitter(candidates, verdicts, MISLED, 1);
        Map<Integer, FacetWeights> heldOut = fitting.heldOut(MappingProgress.IGNORED);

        assertThat(fitting.agreement(source -> MISLED)).isLessThan(0.5);
        assertThat(fitting.agreement(heldOut::get)).isGreaterThan(0.9);
        assertThat(fitting.fitted().values())
                .isEqualTo(new WeightFitter(candidates, verdicts, MISLED, 1)
                        .fitted()
                        .values());
    }

    @Test
    void aClassHasNoSayInItsOwnHeldOutWeights() {
        List<List<CandidateLink>> candidates = candidates(0.05);
        var changed = new ArrayList<>(candidates);
        changed.set(
                0,
                List.of(
                        new CandidateLink(0, Map.of(Facet.WORDING, 0.0, Facet.MEANING, 1.0)),
                        new CandidateLink(1, Map.of(Facet.WORDING, 1.0, Facet.MEANING, 0.9))));

        assertThat(new WeightFitter(changed, verdicts, MISLED, 1)
                        .heldOut(MappingProgress.IGNORED)
                        .get(0)
                        .values())
                .isEqualTo(new WeightFitter(candidates, verdicts, MISLED, 1)
                        .heldOut(MappingProgress.IGNORED)
                        .get(0)
                        .values());
    }

    @Test
    void precisionAndRecallAreThoseOfTheBestN() {
        verdicts.add(0, 1, true);
        verdicts.add(0, 2, true);
        verdicts.add(1, 1, true);
        IntFunction<ScoredLink> target = number -> new ScoredLink(new CandidateLink(number, Map.of()), 1);

        MappingEvaluation scores = RankingEvaluation.of(
                verdicts,
                List.of(
                        List.of(target.apply(1), target.apply(2)),
                        List.of(target.apply(2), target.apply(1)),
                        List.of(target.apply(3))),
                Map.of(0, 1, 2, 3),
                false);

        assertThat(scores.cutoffs())
                .startsWith(
                        new MappingEvaluation.Cutoff(1, 0.5, 0.5, 0.3333, 0.4),
                        new MappingEvaluation.Cutoff(2, 1, 0.75, 1, 0.8571));
        assertThat(List.of(scores.pairPrecision(), scores.pairRecall(), scores.pairF1()))
                .containsExactly(0.5, 0.3333, 0.4);
    }

    /** The wording is noise. In meaning, the right target has a lead. */
    private List<List<CandidateLink>> candidates(double lead) {
        return IntStream.range(0, 60)
                .mapToObj(source -> {
                    verdicts.add(source, 0, true);
                    return IntStream.range(0, 5)
                            .mapToObj(target -> new CandidateLink(
                                    target,
                                    Map.of(
                                            Facet.WORDING,
                                            random.nextDouble(),
                                            Facet.MEANING,
                                            0.2 * random.nextDouble() + (target == 0 ? lead : 0))))
                            .toList();
                })
                .toList();
    }
}

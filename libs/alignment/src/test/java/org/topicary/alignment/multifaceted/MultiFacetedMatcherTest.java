package org.topicary.alignment.multifaceted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.topicary.alignment.Samples;
import org.topicary.alignment.candidate.MappedScheme;
import org.topicary.alignment.candidate.MappingProgress;
import org.topicary.alignment.candidate.SetOverlap;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.contracts.mapping.Facet;
import org.topicary.contracts.mapping.FacetValue;

class MultiFacetedMatcherTest {
    /** Optimization Theory against Operations Research Management Science. */
    @Test
    void thePapersMatrixMatchesOptimizationToManagementAndTheoryToScience() {
        assertThat(Hungarian.match(new double[][] {{2, 0, 4, 0}, {4, 11, 2, 27}}))
                .containsExactly(2, 3);
        assertThat(DescriptorSimilarity.similarity(new int[][] {{2, 0, 4, 0}, {4, 11, 2, 27}}, 27))
                .isCloseTo((Math.log(4) + Math.log(27)) / Math.log(1.5 * 27) / 4, within(1e-9));
    }

    @Test
    void theMatchingIsAsGoodAsAnyOther() {
        var random = new Random(3);
        for (int trial = 0; trial < 500; trial++) {
            int rows = random.nextInt(6);
            int columns = rows + random.nextInt(3);
            double[][] weights = Stream.generate(
                            () -> random.ints(columns, 0, 5).asDoubleStream().toArray())
                    .limit(rows)
                    .toArray(double[][]::new);

            int[] matched = Hungarian.match(weights);

            assertThat(matched).doesNotHaveDuplicates();
            assertThat(IntStream.range(0, rows)
                            .mapToDouble(row -> weights[row][matched[row]])
                            .sum())
                    .isEqualTo(best(weights, 0, 0));
        }
    }

    @Test
    void theIndexesAreThoseOfThePaper() {
        var overlap = new SetOverlap(2, 4, 9);

        assertThat(List.of(overlap.jaccard(), overlap.cosine(), overlap.inclusion(), overlap.associationStrength()))
                .containsExactly(2 / 11.0, 2 / 6.0, 2 / 4.0, 2 / 36.0);
        assertThat(overlap.tversky(1, 3))
                .isCloseTo(2 / (2 + 9 / 11.0 * (0.25 * 2 + 0.75 * 7)), within(1e-9))
                .isEqualTo(new SetOverlap(2, 9, 4).tversky(3, 1));
        assertThat(new SetOverlap(3, 3, 3).tversky(2, 2)).isEqualTo(1);
    }

    @Test
    void relatedWordsCountAndNeighboursTellEqualLabelsApart() {
        ClassResolver source = Samples.scheme("a", "1|Music\n11|History|1\n2|Automobiles");
        ClassResolver target = Samples.scheme("b", "1|Art\n11|History|1\n2|Music\n21|History|2\n3|Cars");
        var method = new MultiFacetedMatcher(
                new MappedScheme(source.snapshot(), List.of()),
                new MappedScheme(target.snapshot(), List.of()),
                MappingProgress.IGNORED);
        Function<String, String> best = code -> target.end(method.weights()
                        .rank(method.candidates(source.require(code), 5, Set.of()))
                        .get(0)
                        .target())
                .id();

        assertThat(Stream.of("11", "2").map(best)).containsExactly("21", "3");
        assertThat(method.weights().values()).map(FacetValue::facet).doesNotContain(Facet.INDIVIDUALS);
    }

    private static double best(double[][] weights, int row, int taken) {
        return row == weights.length
                ? 0
                : IntStream.range(0, weights[row].length)
                        .filter(column -> (taken >> column & 1) == 0)
                        .mapToDouble(column -> weights[row][column] + best(weights, row + 1, taken | 1 << column))
                        .max()
                        .orElseThrow();
    }
}

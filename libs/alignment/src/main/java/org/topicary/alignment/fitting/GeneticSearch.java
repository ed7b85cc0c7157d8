package org.topicary.alignment.fitting;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.topicary.alignment.candidate.FacetWeights;
import org.topicary.contracts.mapping.FacetValue;

/**
 * A genetic algorithm over weights, with tournament selection, blend crossover and Gaussian mutation. A seed always
 * gives the same result.
 */
final class GeneticSearch {
    private static final int POPULATION = 30;
    private static final int GENERATIONS = 25;
    private static final int ELITE = 2;
    private static final int TOURNAMENT = 3;
    private static final double MUTATION_RATE = 0.3;
    private static final double MUTATION_SIZE = 0.08;
    /**
     * The regularisation penalty on the distance from the initial weights. Of the many weights that rank the known
     * classes alike, the nearest win.
     */
    private static final double PULL = 0.02;

    private final List<FacetValue> start;
    private final ToDoubleFunction<FacetWeights> fitness;
    private final Random random;

    private record Member(FacetWeights weights, double fitness) {}

    GeneticSearch(FacetWeights start, ToDoubleFunction<FacetWeights> fitness, long seed) {
        this.start = start.values();
        this.fitness = fitness;
        this.random = new Random(seed);
    }

    /** No less fit than the start, which is in the first generation. */
    FacetWeights fittest() {
        var offspring = new ArrayList<FacetWeights>(
                List.of(weights(gene -> start.get(gene).value())));
        while (offspring.size() < POPULATION) {
            offspring.add(weights(gene -> random.nextDouble()));
        }
        List<Member> population = ranked(offspring);
        for (int generation = 1; generation < GENERATIONS; generation++) {
            offspring.clear();
            population.subList(0, ELITE).forEach(member -> offspring.add(member.weights));
            while (offspring.size() < POPULATION) {
                offspring.add(child(parent(population), parent(population)));
            }
            population = ranked(offspring);
        }
        return population.get(0).weights;
    }

    private List<Member> ranked(List<FacetWeights> generation) {
        return generation.parallelStream()
                .map(weights -> new Member(weights, fitness.applyAsDouble(weights) - PULL * distance(weights.values())))
                .sorted(comparingDouble(Member::fitness).reversed())
                .toList();
    }

    private double distance(List<FacetValue> genes) {
        return IntStream.range(0, genes.size())
                .mapToDouble(gene ->
                        Math.abs(genes.get(gene).value() - start.get(gene).value()))
                .sum();
    }

    private List<FacetValue> parent(List<Member> ranked) {
        return ranked.get(random.ints(TOURNAMENT, 0, ranked.size()).min().orElseThrow())
                .weights
                .values();
    }

    private FacetWeights child(List<FacetValue> one, List<FacetValue> other) {
        return weights(gene -> {
            double share = random.nextDouble();
            double mutation = random.nextDouble() < MUTATION_RATE ? MUTATION_SIZE * random.nextGaussian() : 0;
            return Math.abs(share * one.get(gene).value()
                    + (1 - share) * other.get(gene).value()
                    + mutation);
        });
    }

    private FacetWeights weights(IntToDoubleFunction genes) {
        return new FacetWeights(IntStream.range(0, start.size())
                .boxed()
                .collect(toMap(gene -> start.get(gene).facet(), genes::applyAsDouble)));
    }
}

package org.topicary.alignment.candidate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Counts the individuals that classes share, at a cost that follows the overlaps and not the pairs of classes. */
public final class InstanceOverlaps {
    private final MappedScheme source;
    private final MappedScheme target;
    private final Map<Integer, List<Integer>> targetsOfIndividuals = new HashMap<>();

    public InstanceOverlaps(MappedScheme source, MappedScheme target) {
        this.source = source;
        this.target = target;
        for (int topic = 0; topic < target.size(); topic++) {
            Integer boxed = topic;
            for (int individual : target.individuals(topic)) {
                targetsOfIndividuals
                        .computeIfAbsent(individual, first -> new ArrayList<>(4))
                        .add(boxed);
            }
        }
    }

    /** Whether any individual is on both sides. */
    public boolean exist() {
        return IntStream.range(0, source.size())
                .flatMap(topic -> IntStream.of(source.individuals(topic)))
                .anyMatch(targetsOfIndividuals::containsKey);
    }

    /** By target, leaving out those that share nothing with the source class. */
    public Map<Integer, SetOverlap> of(int topic) {
        var shared = new HashMap<Integer, int[]>();
        for (int individual : source.individuals(topic)) {
            targetsOfIndividuals
                    .getOrDefault(individual, List.of())
                    .forEach(other -> shared.computeIfAbsent(other, first -> new int[1])[0]++);
        }
        var overlaps = new TreeMap<Integer, SetOverlap>();
        shared.forEach((other, count) -> overlaps.put(
                other, new SetOverlap(count[0], source.individuals(topic).length, target.individuals(other).length)));
        return overlaps;
    }
}

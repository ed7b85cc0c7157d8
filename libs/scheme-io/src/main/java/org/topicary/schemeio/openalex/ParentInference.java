package org.topicary.schemeio.openalex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.topicary.schemeio.rdf.SkosTriples;

/**
 * Finds the parents of concepts, whose records list only all of their ancestors, with levels. A parent is an ancestor
 * on the nearest level.
 *
 * <p>An ancestor may have no record of its own. Its own ancestors are then among those of every concept below it, and
 * it has one on each level above it. It is put under the nearest that this leaves no doubt of; none is guessed.
 */
final class ParentInference {
    private final Map<String, List<String>> parents = new LinkedHashMap<>();
    private final Map<String, NavigableMap<Integer, Set<String>>> possibleAncestors = new LinkedHashMap<>();

    void add(String concept, int level, Map<String, Integer> ancestors) {
        var byLevel = new TreeMap<Integer, List<String>>();
        ancestors.forEach((ancestor, itsLevel) ->
                byLevel.computeIfAbsent(itsLevel, first -> new ArrayList<>()).add(ancestor));
        var nearest = byLevel.lowerEntry(level);
        parents.put(concept, nearest == null ? List.of() : nearest.getValue());
        ancestors.forEach((ancestor, itsLevel) -> byLevel.headMap(itsLevel)
                .forEach((above, candidates) -> possibleAncestors
                        .computeIfAbsent(ancestor, first -> new TreeMap<>())
                        .computeIfAbsent(above, first -> new HashSet<>(candidates))
                        .retainAll(candidates)));
    }

    void link(SkosTriples skos, Consumer<String> notes) {
        parents.forEach((concept, its) -> its.forEach(parent -> skos.link(concept, SKOS.BROADER, parent)));
        possibleAncestors.keySet().removeAll(parents.keySet());
        int placed = 0;
        for (var concept : possibleAncestors.entrySet()) {
            Optional<String> certain = concept.getValue().descendingMap().values().stream()
                    .filter(candidates -> candidates.size() == 1)
                    .flatMap(Set::stream)
                    .findFirst();
            if (certain.isPresent()) {
                skos.link(concept.getKey(), SKOS.BROADER, certain.get());
                placed++;
            }
        }
        if (!possibleAncestors.isEmpty()) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "%,d concepts below the top level are named as ancestors and have no record. For %,d, an ancestor follows from their descendants; the rest are roots.",
                    possibleAncestors.size(),
                    placed));
        }
    }
}

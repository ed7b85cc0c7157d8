package org.topicary.ontology.openalex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.topicary.ontology.rdf.SkosTriples;

/**
 * Finds the parents of concepts, whose records list only all of their ancestors, with levels. A parent is an ancestor
 * on the nearest level.
 *
 * <p>An ancestor may have no record of its own. Its parents are then among the ancestors, one level up, of every
 * concept below it. Where that leaves just one, that is its parent; otherwise none is guessed.
 */
final class Ancestry {
    private final Map<String, List<String>> parents = new LinkedHashMap<>();
    private final Map<String, Set<String>> possibleParents = new LinkedHashMap<>();

    void add(String concept, int level, Map<String, Integer> ancestors) {
        var byLevel = new TreeMap<Integer, List<String>>();
        ancestors.forEach((ancestor, itsLevel) ->
                byLevel.computeIfAbsent(itsLevel, first -> new ArrayList<>()).add(ancestor));
        var nearest = byLevel.lowerEntry(level);
        parents.put(concept, nearest == null ? List.of() : nearest.getValue());
        ancestors.forEach((ancestor, itsLevel) -> {
            if (itsLevel > 0) {
                List<String> above = byLevel.getOrDefault(itsLevel - 1, List.of());
                possibleParents
                        .computeIfAbsent(ancestor, first -> new HashSet<>(above))
                        .retainAll(above);
            }
        });
    }

    void link(SkosTriples skos, Consumer<String> notes) {
        parents.forEach((concept, its) -> its.forEach(parent -> skos.link(concept, SKOS.BROADER, parent)));
        possibleParents.keySet().removeAll(parents.keySet());
        int certain = 0;
        for (var concept : possibleParents.entrySet()) {
            if (concept.getValue().size() == 1) {
                skos.link(
                        concept.getKey(),
                        SKOS.BROADER,
                        concept.getValue().iterator().next());
                certain++;
            }
        }
        if (!possibleParents.isEmpty()) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "%,d concepts below the top level are named as ancestors and have no record. The parent of %,d follows from their descendants; the rest are roots.",
                    possibleParents.size(),
                    certain));
        }
    }
}

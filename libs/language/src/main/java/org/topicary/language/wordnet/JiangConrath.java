package org.topicary.language.wordnet;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topicary.language.wordnet.WordNet.Sense;
import org.topicary.language.wordnet.WordNet.Step;

/**
 * The similarity of Jiang and Conrath (1997): the inverse of the information that lies between two nouns and their
 * nearest common ancestor, capped at 1. As WordNet comes without a corpus, a sense is taken to say the less the more
 * senses are under it (Seco, Veale and Hayes, 2004). For one thread.
 */
public final class JiangConrath {
    /** Rare senses make almost any two words alike. */
    private static final int SENSES = 3;

    /** An ancestor with more senses under it says next to nothing, and counting them would read all of WordNet. */
    private static final int TOO_GENERAL = 500;

    private final WordNet wordNet;
    private final Map<Sense, Integer> sizes = new HashMap<>();
    private final Map<String, Map<Sense, Double>> ascents = new HashMap<>();

    public JiangConrath(WordNet wordNet) {
        this.wordNet = wordNet;
    }

    /** Of two words in lower case. It is 0 where WordNet lacks one of them. */
    public double similarity(String one, String other) {
        Map<Sense, Double> there = ascent(other);
        double distance = Double.POSITIVE_INFINITY;
        for (Map.Entry<Sense, Double> here : ascent(one).entrySet()) {
            distance =
                    Math.min(distance, here.getValue() + there.getOrDefault(here.getKey(), Double.POSITIVE_INFINITY));
        }
        return Math.min(1, 1 / distance);
    }

    /** How much information is lost on the way up to each of a word's ancestors. */
    private Map<Sense, Double> ascent(String word) {
        return ascents.computeIfAbsent(word, first -> {
            var losses = new HashMap<Sense, Double>();
            wordNet.nouns(word).stream()
                    .limit(SENSES)
                    .forEach(sense -> reachable(sense, Step.BROADER).stream()
                            .filter(above -> above.equals(sense) || size(above) < TOO_GENERAL)
                            .forEach(above ->
                                    losses.merge(above, Math.log((double) size(above) / size(sense)), Math::min)));
            return losses;
        });
    }

    private int size(Sense sense) {
        return sizes.computeIfAbsent(
                sense, first -> reachable(sense, Step.NARROWER).size());
    }

    private Set<Sense> reachable(Sense start, Step step) {
        var reached = new HashSet<>(List.of(start));
        var pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty() && reached.size() < TOO_GENERAL) {
            wordNet.follow(pending.pop(), step).stream().filter(reached::add).forEach(pending::push);
        }
        return reached;
    }
}

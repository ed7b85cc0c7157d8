package org.topicary.tagging.mention;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topicary.contracts.classification.Evidence;

/** Where a paper first uses each word. Few papers are asked this, so the index is made on the first question. */
public final class Words {
    private final List<Passage> passages;
    private final Map<String, Place> first = new HashMap<>();

    private record Place(Passage passage, int token) {}

    public Words(List<Passage> passages) {
        this.passages = passages;
    }

    public Optional<Evidence> find(String lemma) {
        if (first.isEmpty()) {
            for (Passage passage : passages) {
                for (int token = 0; token < passage.tokens().size(); token++) {
                    first.putIfAbsent(passage.tokens().get(token).lemma(), new Place(passage, token));
                }
            }
        }
        return Optional.ofNullable(first.get(lemma)).map(place -> place.passage.evidence(place.token, place.token));
    }
}

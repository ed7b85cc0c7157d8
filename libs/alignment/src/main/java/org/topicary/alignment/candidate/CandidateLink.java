package org.topicary.alignment.candidate;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.topicary.contracts.mapping.Facet;
import org.topicary.contracts.mapping.FacetValue;

/** A target for one source class, and their similarity in each facet for which there is data. */
public final class CandidateLink {
    private static final Facet[] FACETS = Facet.values();

    private final int target;
    /** By the order of the facets. NaN stands for no data. */
    final float[] facets = new float[FACETS.length];

    public CandidateLink(int target, Map<Facet, Double> scores) {
        this.target = target;
        for (int i = 0; i < facets.length; i++) {
            facets[i] = (float) Math.max(0, Math.min(1, scores.getOrDefault(FACETS[i], Double.NaN)));
        }
    }

    public int target() {
        return target;
    }

    public List<FacetValue> facets() {
        return IntStream.range(0, facets.length)
                .filter(i -> !Float.isNaN(facets[i]))
                .mapToObj(i -> new FacetValue(FACETS[i], FacetWeights.rounded(facets[i])))
                .toList();
    }
}

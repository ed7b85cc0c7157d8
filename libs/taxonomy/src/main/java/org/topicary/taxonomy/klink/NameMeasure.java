package org.topicary.taxonomy.klink;

import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * The factor n(x, y). The paper calls it a distance, though it is similar names that should strengthen a link, so both
 * readings are here to be measured. Each is scaled to be 1 for two unrelated names, so that they share thresholds.
 */
public enum NameMeasure {
    SIMILARITY,
    DISTANCE;

    private static final double USUAL_DISTANCE = 0.82;

    double of(String one, String other) {
        double distance = (double) LevenshteinDistance.getDefaultInstance()
                        .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT))
                / Math.max(one.length(), other.length());
        return this == DISTANCE ? distance / USUAL_DISTANCE : (1 - distance) / (1 - USUAL_DISTANCE);
    }
}

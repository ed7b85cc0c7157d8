package org.topicary.contracts.collection;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * A volume that is like the one asked about.
 *
 * @param similarity from 0 to 1
 * @param comparison the main topics of both as one tree, which is the reason
 */
public record Recommendation(Volume volume, double similarity, List<ComparedTopic> comparison) {
    /** The shares are of the papers of the volume asked about, and of the recommended one. */
    public record ComparedTopic(
            String iri, String label, @Nullable String parent, double share, double otherShare) {}
}

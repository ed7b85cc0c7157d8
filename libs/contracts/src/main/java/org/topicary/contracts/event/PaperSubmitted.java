package org.topicary.contracts.event;

import io.smallrye.graphql.api.Nullable;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Paper;

/**
 * A paper to classify.
 *
 * @param batch where the result belongs. It is believed only on the service's own topic, never on a publisher's
 */
public record PaperSubmitted(
        String scheme,
        @Nullable ClassifyOptions options,
        Paper paper,
        @Nullable Place batch) {
    /**
     * A place in a batch.
     *
     * @param position from 0, in the order of the upload
     * @param citesPapers whether the batch's owner may see the papers that its model was trained on
     */
    public record Place(String id, long position, boolean citesPapers) {}
}

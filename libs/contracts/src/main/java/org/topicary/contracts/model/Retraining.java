package org.topicary.contracts.model;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/**
 * What a model is trained on when it is trained again, and when that is.
 *
 * @param fileName of the upload that it was last trained on, which is kept for this
 * @param collections those whose subjects and corrections it learns from
 * @param after how many new or corrected papers start a training. Absent where nothing does
 * @param newPapers how many papers of the collections have been corrected, or added with subjects, since the last training
 * @param job the last training that was started in this way
 * @param outcome what came of that, once it has ended
 */
public record Retraining(
        String model,
        @Nullable String fileName,
        List<SourceCollection> collections,
        @Nullable Integer after,
        int newPapers,
        @Nullable String job,
        @Nullable String outcome) {
    public record SourceCollection(String id, String name) {}

    public boolean learnsFrom(String collectionId) {
        return collections.stream().anyMatch(source -> source.id.equals(collectionId));
    }
}

package org.topicary.classifier.collection;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.problem.ProblemCode;

/** A collection that a caller has been found to be allowed to see. */
public record Held(UUID id, String owner, long revision, PaperCollection view) {
    /** The named one, or else the first that it is tagged with. */
    public String scheme(@Nullable String named) {
        return view.taggings().stream()
                .map(PaperCollection.Tagging::scheme)
                .filter(scheme -> named == null || named.equals(scheme))
                .findFirst()
                .orElseThrow(() -> ProblemCode.CONFLICT.because("The collection '" + view.name()
                        + "' is not tagged with " + (named == null ? "any scheme" : "'" + named + "'")
                        + ". Its owner can do that with `topicary collection tag`."));
    }
}

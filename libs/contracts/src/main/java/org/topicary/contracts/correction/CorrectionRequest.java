package org.topicary.contracts.correction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Corrections of one paper, which are stored together or not at all. Topics are named by label, notation or IRI.
 *
 * @param paper its id, its DOI or its key
 * @param scheme left out, the first that the collection is tagged with
 * @param reset topics whose corrections are taken back, so that the tagger decides on them again
 * @param confirmRest whether to confirm the paper's other topics too
 * @param expectedRevision the revision that the caller saw. Any other is a conflict
 */
public record CorrectionRequest(
        String paper,
        @Nullable String scheme,
        @Nullable List<String> add,
        @Nullable List<String> confirm,
        @Nullable List<String> remove,
        @Nullable List<String> reset,
        @Nullable Boolean confirmRest,
        @Nullable String expectedRevision) {}

package org.topicary.contracts.collection;

import java.time.Instant;
import java.util.List;
import org.topicary.contracts.classification.Mode;

/**
 * A stored set of papers.
 *
 * @param id names it wherever its name does, also among other owners' collections of that name
 * @param editable whether the caller may change it
 * @param taggings the first is the one that is meant where no scheme is named
 */
public record PaperCollection(
        String id,
        String name,
        boolean published,
        boolean editable,
        int paperCount,
        List<Tagging> taggings,
        Instant createdAt) {
    /** It is not up to date while new papers, or all papers after a new release, wait to be tagged. */
    public record Tagging(String scheme, Mode mode, boolean upToDate) {}
}

package org.topicary.gateway.editorial;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.draft.DraftChange;
import org.topicary.contracts.draft.DraftStatus;
import org.topicary.scheme.Spelling;

/**
 * The part of a draft that its page lists, the newest first. A learned draft has thousands of changes.
 *
 * @param found how many fit the search
 * @param partial whether the draft has others
 */
public record ChangeList(
        List<DraftChange> changes,
        @Nullable String search,
        int found,
        @Nullable Integer next,
        boolean partial) {
    static ChangeList of(DraftStatus draft, @Nullable String search, int skipped, int size) {
        String sought = Spelling.key(requireNonNullElse(search, ""));
        List<DraftChange> found = draft.changes().stream()
                .filter(change -> Spelling.key(change.summary()).contains(sought))
                .collect(toCollection(ArrayList::new));
        Collections.reverse(found);
        List<DraftChange> shown = found.stream().skip(skipped).limit(size).toList();
        return new ChangeList(
                shown,
                search,
                found.size(),
                found.size() - skipped > size ? skipped + size : null,
                shown.size() < draft.changes().size());
    }
}

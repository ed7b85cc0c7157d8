package org.topicary.ontology.draft;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.scheme.Release;
import org.topicary.editing.Draft;
import org.topicary.editing.Outcome;
import org.topicary.editing.Replay;
import org.topicary.ontology.draft.LocalChanges.Local;
import org.topicary.ontology.release.Releases;
import org.topicary.platform.release.Snapshots;
import org.topicary.scheme.Snapshot;

/** Applies editors' changes to a base that they were not made on. It blocks. */
@Singleton
final class DraftRebaser {
    private final Releases releases;
    private final Snapshots snapshots;

    /**
     * What becomes of a draft's changes on a new base. The others stay in the draft.
     *
     * @param fulfilled those that the new base has already
     * @param putOut those that no longer apply, each with its conflict
     */
    record RebasedDraft(List<ChangeRow> fulfilled, List<Local> putOut) {}

    DraftRebaser(Releases releases, Snapshots snapshots) {
        this.releases = releases;
        this.snapshots = snapshots;
    }

    /** Released changes on a new file. Those that would make it inconsistent are conflicts too. */
    Replay ontoFile(OpenDraft open, List<ChangeRow> released, Snapshot file) {
        return Replay.consistent(file, changes(open, released));
    }

    RebasedDraft draftOnto(OpenDraft open, Snapshot base) {
        List<Outcome> outcomes = Replay.of(base, changes(open, open.pending())).outcomes();
        var rebased = new RebasedDraft(new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < outcomes.size(); i++) {
            ChangeRow row = open.pending().get(i);
            if (outcomes.get(i) instanceof Outcome.Conflict conflict) {
                rebased.putOut.add(new Local(row, conflict.reason()));
            } else if (outcomes.get(i) instanceof Outcome.Needless) {
                rebased.fulfilled.add(row);
            }
        }
        return rebased;
    }

    /** In stored format 1 a definition does not say what it replaced, so that is read from the release it was made on. */
    private List<Change> changes(OpenDraft open, List<ChangeRow> rows) {
        List<Release> history = releases.all(open.base().scheme()).await().indefinitely();
        return rows.stream()
                .map(row -> {
                    Change change = row.toChange();
                    return change.action() == ChangeAction.SET_DEFINITION && change.replacedText() == null
                            ? new Draft(snapshots.get(
                                            releaseBefore(row.version, history).orElse(open.base())))
                                    .withReplacedText(change)
                            : change;
                })
                .toList();
    }

    private static Optional<Release> releaseBefore(@Nullable String version, List<Release> newestFirst) {
        return newestFirst.stream()
                .dropWhile(release -> !release.version().equals(version))
                .skip(1)
                .findFirst();
    }
}

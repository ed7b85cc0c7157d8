package org.topicary.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.draft.Inconsistency;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.scheme.Snapshot;

/**
 * Changes applied in their order to a base that may not be the one that they were made on.
 *
 * @param outcomes one for each change
 */
public record Replay(Draft draft, List<Outcome> outcomes) {
    public static Replay of(Snapshot base, List<Change> changes) {
        return of(base, changes, Map.of());
    }

    /** Also leaves out, as conflicts, the latest changes that have a part in a blocking inconsistency. */
    public static Replay consistent(Snapshot base, List<Change> changes) {
        var leftOut = new HashMap<Integer, Outcome>();
        while (true) {
            Replay replay = of(base, changes, leftOut);
            Optional<Inconsistency> fault = replay.draft.check().stream()
                    .filter(Inconsistency::blocking)
                    .findFirst();
            if (fault.isEmpty()) {
                return replay;
            }
            leftOut.put(
                    replay.culprit(fault.get()),
                    new Outcome.Conflict(fault.get().detail()));
        }
    }

    /**
     * Of changes after which another one is needless, the position of the one that made it so, found by bisection. It is
     * empty where the base alone makes it needless.
     */
    public static OptionalInt fulfilling(Snapshot base, List<Change> changes, Change needless) {
        IntPredicate fulfilledBy =
                count -> of(base, changes.subList(0, count)).draft.apply(needless) instanceof Outcome.Needless;
        if (fulfilledBy.test(0)) {
            return OptionalInt.empty();
        }
        int tooFew = 0;
        int enough = changes.size();
        while (enough - tooFew > 1) {
            int middle = (tooFew + enough) / 2;
            if (fulfilledBy.test(middle)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return OptionalInt.of(enough - 1);
    }

    private static Replay of(Snapshot base, List<Change> changes, Map<Integer, Outcome> leftOut) {
        var draft = new Draft(base);
        var outcomes = new ArrayList<Outcome>();
        for (Change change : changes) {
            Outcome decided = leftOut.get(outcomes.size());
            outcomes.add(decided != null ? decided : draft.apply(change));
        }
        return new Replay(draft, outcomes);
    }

    /** Of the changes of the right kind that name the most of the fault's topics, the latest. */
    private int culprit(Inconsistency fault) {
        Set<String> involved = fault.topics().stream().map(TopicName::iri).collect(Collectors.toSet());
        boolean aboutLabels = fault.kind() == Inconsistency.InconsistencyKind.BROKEN_CLUSTER;
        int culprit = -1;
        long most = -1;
        for (int i = 0; i < outcomes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Applied applied) {
                Change change = applied.change();
                long named = change.topics()
                        .filter(topic -> involved.contains(topic.iri()))
                        .count();
                boolean labels = change.action().operand() == ChangeAction.Operand.LABEL;
                long share = 2 * named + (labels == aboutLabels ? 1 : 0);
                if (share >= most) {
                    most = share;
                    culprit = i;
                }
            }
        }
        return culprit;
    }
}

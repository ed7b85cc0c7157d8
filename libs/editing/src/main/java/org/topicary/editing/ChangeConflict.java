package org.topicary.editing;

import java.util.Set;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;

/** Whether one change would wipe out another that its author has not seen. */
public final class ChangeConflict {
    private static final Set<ChangeAction> NAMING = Set.of(ChangeAction.RENAME_TOPIC, ChangeAction.SET_PREFERRED_LABEL);
    private static final Set<ChangeAction> RETIRING = Set.of(ChangeAction.REMOVE_TOPIC, ChangeAction.MERGE_INTO);

    private ChangeConflict() {}

    public static boolean overwrites(Change later, Change earlier) {
        String iri = later.topic().iri();
        if (iri == null) {
            return false;
        } else if (RETIRING.contains(later.action())) {
            return earlier.topics().anyMatch(topic -> iri.equals(topic.iri()));
        } else if (NAMING.contains(later.action())) {
            return NAMING.contains(earlier.action())
                    && iri.equals(earlier.topic().iri());
        } else if (later.action() == ChangeAction.SET_DEFINITION) {
            return earlier.action() == ChangeAction.SET_DEFINITION
                    && iri.equals(earlier.topic().iri());
        }
        return ChangeKeys.ofOpposites(earlier).contains(ChangeKeys.of(later));
    }
}

package org.topicary.editing;

import java.util.function.Function;
import org.topicary.scheme.Links;
import org.topicary.scheme.Snapshot;

/** The kinds of link between two topics. */
public enum LinkKind {
    PARENT(Snapshot::parents, Snapshot::children),
    RELATED(Snapshot::related, Snapshot::related),
    CONTRIBUTES_TO(Snapshot::contributesTo, Snapshot::contributors);

    @SuppressWarnings("ImmutableEnumChecker")
    final Function<Snapshot, Links> forwards;

    @SuppressWarnings("ImmutableEnumChecker")
    final Function<Snapshot, Links> backwards;

    LinkKind(Function<Snapshot, Links> forwards, Function<Snapshot, Links> backwards) {
        this.forwards = forwards;
        this.backwards = backwards;
    }
}

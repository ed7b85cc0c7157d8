package org.topicary.editing;

import java.util.Optional;
import org.topicary.contracts.change.Change;

/** What came of a change. Unless it was applied, the draft is as it was. */
public sealed interface Outcome {
    /** The change names its topics as the draft now has them, new ones by the IRIs that they were given. */
    record Applied(Change change) implements Outcome {}

    /** What the change asks for is so already. */
    record Needless(String reason) implements Outcome {}

    record Conflict(String reason) implements Outcome {}

    /** Why it was not applied. */
    default Optional<String> refusal() {
        if (this instanceof Needless needless) {
            return Optional.of(needless.reason());
        }
        return this instanceof Conflict conflict ? Optional.of(conflict.reason()) : Optional.empty();
    }
}

package org.topicary.contracts.change;

import io.smallrye.graphql.api.Nullable;

/**
 * A change as a person states it, with topics named by label, notation or IRI.
 *
 * @param target the other topic: a parent, a successor, or the other end of a link
 * @param text a label, a definition or an address, for the actions that take no target
 */
public record Edit(
        ChangeAction action,
        String topic,
        @Nullable String target,
        @Nullable String text) {
    /** The other is the target or the text, whichever the action takes. */
    public static Edit of(ChangeAction action, String topic, @Nullable String other) {
        return action.operand().isText() ? new Edit(action, topic, null, other) : new Edit(action, topic, other, null);
    }
}

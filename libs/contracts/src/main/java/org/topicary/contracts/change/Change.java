package org.topicary.contracts.change;

import io.smallrye.graphql.api.Nullable;
import java.util.stream.Stream;

/**
 * One change to a scheme.
 *
 * @param target the other topic: a parent, a successor, or the other end of a link
 * @param text a label, a definition or an address, for the actions that take no target
 */
public record Change(
        ChangeAction action,
        TopicRef topic,
        @Nullable TopicRef target,
        @Nullable String text) {
    /** In words, such as "make 'RDF' a child of 'semantic web'". */
    public String describe() {
        return action.describe(topic.label(), target == null ? text : target.label());
    }

    public Stream<TopicRef> topics() {
        return target == null ? Stream.of(topic) : Stream.of(topic, target);
    }
}

package org.topicary.contracts.change;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import java.util.stream.Stream;

/**
 * One change to a scheme.
 *
 * @param target the other topic: a parent, a successor, or the other end of a link
 * @param text a label, a definition or an address, for the actions that take no target
 * @param replacedText of a definition: the one that the release had when the change was made, which is empty if it had
 *     none. By it a later release's own definition is told from the one that was meant to be replaced
 */
public record Change(
        ChangeAction action,
        TopicRef topic,
        @Nullable TopicRef target,
        @Nullable String text,
        @Nullable String replacedText) {
    public Change(ChangeAction action, TopicRef topic, @Nullable TopicRef target, @Nullable String text) {
        this(action, topic, target, text, null);
    }

    /** In words, such as "make 'RDF' a child of 'semantic web'". */
    public String describe() {
        return action.describe(topic.label(), target == null ? text : target.label());
    }

    public Stream<TopicRef> topics() {
        return target == null ? Stream.of(topic) : Stream.of(topic, target);
    }

    /** A sentence for each topic that the change adds only because a link names it, as a typing error would too. */
    public List<String> notesOnNewTopics() {
        return topics().filter(end -> end.added() && !(action == ChangeAction.ADD_TOPIC && end.equals(topic)))
                .map(end -> "There was no topic '" + end.label() + "', so this adds it as a new top topic.")
                .toList();
    }
}

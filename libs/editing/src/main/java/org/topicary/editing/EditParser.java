package org.topicary.editing;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.change.TopicRef;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.scheme.Spelling;

/** Turns what a person typed into a change. */
final class EditParser {
    private static final int MAX_NAME = 2000;
    private static final Set<ChangeAction> LINKING =
            Set.of(ChangeAction.ADD_PARENT, ChangeAction.ADD_RELATED, ChangeAction.ADD_CONTRIBUTES_TO);

    private final EditedSnapshot entries;

    EditParser(EditedSnapshot entries) {
        this.entries = entries;
    }

    Change interpret(@Nullable Edit given) {
        Edit edit = Texts.given("edit", given);
        ChangeAction action = Texts.given("action", edit.action());
        String name = Texts.required("topic", edit.topic(), MAX_NAME);
        String target = Texts.optional("target", edit.target(), MAX_NAME);
        boolean takesText = action.operand().isText();
        if (takesText ? target != null : edit.text() != null && !edit.text().isBlank()) {
            throw ProblemCode.INVALID_INPUT.because(
                    action + " takes " + (takesText ? "a 'text', and no 'target'." : "a 'target', and no 'text'."));
        }
        if (takesText) {
            return withReplacedText(new Change(action, existing(name), null, text(action.operand(), edit.text())));
        } else if (action == ChangeAction.ADD_TOPIC) {
            return addition(name, target);
        } else if (LINKING.contains(action)) {
            return link(action, name, Texts.given("target", target));
        }
        boolean alone = target == null && action.operand() == ChangeAction.Operand.OPTIONAL_TARGET;
        return new Change(action, existing(name), alone ? null : existing(Texts.given("target", target)), null);
    }

    Change withReplacedText(Change change) {
        if (change.action() != ChangeAction.SET_DEFINITION) {
            return change;
        }
        String replaced = Optional.ofNullable(change.topic().iri())
                .flatMap(entries::byIri)
                .map(topic -> topic.releasedDefinition(entries.language(topic)))
                .orElse("");
        return new Change(change.action(), change.topic(), null, change.text(), replaced);
    }

    /** A name that only the base has gives the topic as it was there, so that the change meets a conflict. */
    Optional<TopicRef> find(String name) {
        return current(name)
                .or(() -> entries.base().resolve(name).map(topic -> TopicRef.existing(topic.iri(), topic.label())));
    }

    private Optional<TopicRef> current(String name) {
        return entries.byIri(name)
                .or(() -> entries.withLabel(name).stream().findFirst())
                .map(EditableTopic::ref);
    }

    private Change addition(String label, @Nullable String parent) {
        current(label).ifPresent(topic -> {
            throw ProblemCode.CONFLICT.because("'" + label + "' names the topic '" + topic.label() + "' already.");
        });
        return new Change(ChangeAction.ADD_TOPIC, toAdd(label), parent == null ? null : existing(parent), null);
    }

    /** One end may be new. A new child is a new topic, however it was asked for. */
    private Change link(ChangeAction action, String name, String target) {
        Optional<TopicRef> topic = find(name);
        if (topic.isEmpty()) {
            return new Change(
                    action == ChangeAction.ADD_PARENT ? ChangeAction.ADD_TOPIC : action,
                    toAdd(name),
                    existing(target),
                    null);
        }
        return new Change(action, topic.get(), find(target).orElseGet(() -> toAdd(target)), null);
    }

    private TopicRef existing(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    private static TopicRef toAdd(String label) {
        if (isAddress(label)) {
            throw unknown(label);
        }
        return TopicRef.toAdd(text(ChangeAction.Operand.LABEL, label));
    }

    private static String text(ChangeAction.Operand operand, @Nullable String given) {
        if (operand == ChangeAction.Operand.LABEL) {
            return Texts.required("label", Spelling.tidy(Texts.required("text", given, MAX_NAME)), Texts.MAX_LABEL);
        } else if (operand == ChangeAction.Operand.PROSE) {
            return Texts.required("text", given, Texts.MAX_PROSE);
        }
        String address = Texts.required("text", given, MAX_NAME);
        if (!isAddress(address)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'" + address + "' is no web address. Give one that begins with http:// or https://.");
        }
        return address;
    }

    static boolean isAddress(String text) {
        try {
            return text.matches("(?i)https?://.+") && new URI(text).getRawAuthority() != null;
        } catch (URISyntaxException malformed) {
            return false;
        }
    }

    private static ProblemException unknown(String name) {
        return ProblemCode.NOT_FOUND.because("The scheme has no topic '" + name + "'.");
    }
}

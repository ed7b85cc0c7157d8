package org.topicary.editing;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.TopicRef;
import org.topicary.scheme.Label;
import org.topicary.scheme.OutsideLink;
import org.topicary.scheme.Spelling;
import org.topicary.scheme.Text;

/** Applies one change. Each action looks before it touches anything, so a refused change leaves no trace. */
final class ChangeApplier {
    private static final Set<ChangeAction> REMOVALS = Set.of(
            ChangeAction.REMOVE_TOPIC,
            ChangeAction.REMOVE_PARENT,
            ChangeAction.REMOVE_RELATED,
            ChangeAction.REMOVE_CONTRIBUTES_TO,
            ChangeAction.REMOVE_ALTERNATIVE_LABEL,
            ChangeAction.REMOVE_OUTSIDE_LINK);

    private final EditedSnapshot entries;
    private final GraphEdits surgery;
    private Change change;

    ChangeApplier(EditedSnapshot entries, Change change) {
        this.entries = entries;
        this.surgery = new GraphEdits(entries);
        this.change = change;
    }

    Outcome run() {
        if (isMergedAlready()) {
            return new Outcome.Needless("they are one topic already.");
        }
        Optional<TopicRef> gone = change.topics().filter(this::isGone).findFirst();
        if (gone.isPresent()) {
            String reason = "the scheme no longer has '" + gone.get().label() + "'.";
            boolean successorGone = change.action() == ChangeAction.REMOVE_TOPIC && !isGone(change.topic());
            return REMOVALS.contains(change.action()) && !successorGone
                    ? new Outcome.Needless(reason)
                    : new Outcome.Conflict(reason);
        }
        boolean isNew = locate(change.topic()).isEmpty();
        if (change.topics()
                        .map(ref -> locate(ref).map(EditableTopic::iri).orElse(Spelling.key(ref.label())))
                        .distinct()
                        .count()
                < change.topics().count()) {
            return new Outcome.Conflict("the two are the same topic.");
        }
        change = new Change(
                change.action(),
                takeIn(change.topic()),
                change.target() == null ? null : takeIn(change.target()),
                change.text(),
                change.replacedText());
        return switch (change.action()) {
            case ADD_TOPIC ->
                change.target() != null ? link(LinkKind.PARENT) : doneIf(isNew, "the scheme has that topic already.");
            case REMOVE_TOPIC -> done(() -> surgery.remove(topicIri(), change.target() == null ? null : targetIri()));
            case MERGE_INTO -> done(() -> surgery.merge(topicIri(), targetIri()));
            case ADD_PARENT -> link(LinkKind.PARENT);
            case ADD_RELATED -> link(LinkKind.RELATED);
            case ADD_CONTRIBUTES_TO -> link(LinkKind.CONTRIBUTES_TO);
            case REMOVE_PARENT -> unlink(LinkKind.PARENT);
            case REMOVE_RELATED -> unlink(LinkKind.RELATED);
            case REMOVE_CONTRIBUTES_TO -> unlink(LinkKind.CONTRIBUTES_TO);
            case RENAME_TOPIC, SET_PREFERRED_LABEL -> name();
            case ADD_ALTERNATIVE_LABEL ->
                doneIf(
                        surgery.addLabel(topicIri(), new Label(text(), Label.Kind.ALTERNATIVE)),
                        "it has that label already.");
            case REMOVE_ALTERNATIVE_LABEL -> removeLabel();
            case SET_DEFINITION -> define();
            case ADD_SAME_AS -> linkOutside("sameAs");
            case ADD_RELATED_LINK -> linkOutside("relatedLink");
            case REMOVE_OUTSIDE_LINK ->
                doneIf(
                        topic().outsideLinks.removeIf(link -> link.iri().equals(change.text())),
                        "there is no such link.");
        };
    }

    /** By its label where the IRI is unknown, as a new file may give a topic another one. */
    private Optional<EditableTopic> locate(TopicRef ref) {
        return Optional.ofNullable(ref.iri())
                .flatMap(entries::byIri)
                .or(() -> entries.withLabel(ref.label()).stream().findFirst());
    }

    private boolean isGone(TopicRef ref) {
        return locate(ref).map(EditableTopic::retired).orElse(!ref.added());
    }

    private boolean isMergedAlready() {
        if (change.action() != ChangeAction.MERGE_INTO || change.target() == null) {
            return false;
        }
        return locate(change.target())
                .filter(survivor ->
                        !survivor.retired && survivor.hasLabel(change.topic().label()))
                .flatMap(survivor -> locate(change.topic())
                        .filter(merged ->
                                merged.iri().equals(survivor.iri()) || merged.successors.contains(survivor.iri())))
                .isPresent();
    }

    /** The label stays the one that was seen. */
    private TopicRef takeIn(TopicRef ref) {
        EditableTopic entry = locate(ref).orElseGet(() -> {
            EditableTopic added = entries.add(ref.iri() != null ? ref.iri() : entries.mint(ref.label()));
            surgery.addLabel(
                    added.iri(), new Label(new Text(ref.label(), entries.language(added)), Label.Kind.PREFERRED));
            return added;
        });
        return new TopicRef(entry.iri(), ref.label(), ref.added());
    }

    private Outcome link(LinkKind link) {
        return doneIf(surgery.link(link, topicIri(), targetIri()), "that link is there already.");
    }

    private Outcome unlink(LinkKind link) {
        return doneIf(surgery.unlink(link, topicIri(), targetIri()), "there is no such link.");
    }

    private Outcome name() {
        EditableTopic topic = topic();
        Text name = text();
        String old = topic.label();
        if (topic.isNamed(name)) {
            return new Outcome.Needless("that is its preferred label already.");
        } else if (!old.equals(change.topic().label())) {
            return new Outcome.Conflict("it has since been named '" + old + "'.");
        }
        topic.prefer(name);
        entries.index(topic, name.text());
        if (change.action() == ChangeAction.RENAME_TOPIC) {
            topic.labels.remove(new Label(new Text(old, name.language()), Label.Kind.ALTERNATIVE));
        }
        return new Outcome.Applied(change);
    }

    private Outcome removeLabel() {
        EditableTopic topic = topic();
        String key = Spelling.key(text().text());
        if (topic.labels.removeIf(label -> label.kind() != Label.Kind.PREFERRED
                && Spelling.key(label.text()).equals(key))) {
            return new Outcome.Applied(change);
        }
        return topic.hasLabel(key)
                ? new Outcome.Conflict("that is its preferred label. Prefer another one first.")
                : new Outcome.Needless("it has no such label.");
    }

    /** As in a three-way merge, it is a conflict if the release has changed the text that the change was to replace. */
    private Outcome define() {
        Text definition = text();
        EditableTopic topic = topic();
        if (topic.definitions.contains(definition)) {
            return new Outcome.Needless("that is its definition already.");
        }
        String seen = change.replacedText();
        String released = topic.releasedDefinition(definition.language());
        if (seen != null && !released.isEmpty() && !released.equals(seen) && !topic.wasDefinedAs(seen)) {
            return new Outcome.Conflict("it has since been defined as '" + released + "'.");
        }
        return done(() -> topic.define(definition));
    }

    private Outcome linkOutside(String relation) {
        String address = text().text();
        if (!EditParser.isAddress(address) || entries.byIri(address).isPresent()) {
            return new Outcome.Conflict("that is no web address outside the scheme.");
        }
        return doneIf(topic().outsideLinks.add(new OutsideLink(relation, address)), "that link is there already.");
    }

    private Outcome done(Runnable action) {
        action.run();
        return new Outcome.Applied(change);
    }

    private Outcome doneIf(boolean changed, String otherwise) {
        return changed ? new Outcome.Applied(change) : new Outcome.Needless(otherwise);
    }

    private EditableTopic topic() {
        return entries.edit(topicIri());
    }

    private String topicIri() {
        return requireNonNull(change.topic().iri());
    }

    private String targetIri() {
        return requireNonNull(Texts.given("target", change.target()).iri());
    }

    private Text text() {
        return new Text(Texts.given("text", change.text()), entries.language(entries.get(topicIri())));
    }
}

package org.topicary.editing;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.topicary.contracts.change.TopicRef;
import org.topicary.scheme.Iris;
import org.topicary.scheme.Label;
import org.topicary.scheme.OutsideLink;
import org.topicary.scheme.Spelling;
import org.topicary.scheme.Text;
import org.topicary.scheme.Topic;

/** One topic in a form that can be edited. Links name their targets by IRI. */
public final class EditableTopic {
    final Topic original;
    final List<Label> labels;
    final List<Text> definitions;
    final Set<OutsideLink> outsideLinks;
    final Set<String> successors;
    private final Map<LinkKind, Set<String>> links = new EnumMap<>(LinkKind.class);

    private final List<String> definedByChanges = new ArrayList<>();
    Topic.Preference preference;
    boolean retired;

    EditableTopic(Topic original) {
        this.original = original;
        this.labels = new ArrayList<>(original.statedLabels());
        this.definitions = new ArrayList<>(original.definitions());
        this.outsideLinks = new LinkedHashSet<>(original.outsideLinks());
        this.successors = new LinkedHashSet<>(original.successors());
        this.preference = original.preference();
    }

    /** A topic of which nothing is said yet. */
    static EditableTopic blank(String iri) {
        return new EditableTopic(new Topic(
                iri,
                "",
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                false,
                List.of(),
                Topic.Preference.AGREED));
    }

    public String iri() {
        return original.iri();
    }

    /** The IRIs of its cluster, its own first. */
    public List<String> members() {
        return Stream.concat(Stream.of(iri()), original.aliases().stream()).toList();
    }

    /** The one to show comes first. */
    public List<Label> labels() {
        return Collections.unmodifiableList(labels);
    }

    public String label() {
        return labels.isEmpty() ? Iris.readableSlug(iri()) : labels.get(0).text();
    }

    public List<Text> definitions() {
        return Collections.unmodifiableList(definitions);
    }

    public Set<OutsideLink> outsideLinks() {
        return Collections.unmodifiableSet(outsideLinks);
    }

    public Set<String> successors() {
        return Collections.unmodifiableSet(successors);
    }

    public Set<String> targets(LinkKind link) {
        return Collections.unmodifiableSet(links(link));
    }

    public Topic.Preference preference() {
        return preference;
    }

    public boolean retired() {
        return retired;
    }

    Set<String> links(LinkKind link) {
        return links.computeIfAbsent(link, first -> new LinkedHashSet<>());
    }

    TopicRef ref() {
        return TopicRef.existing(iri(), label());
    }

    boolean hasLabel(String text) {
        String key = Spelling.key(text);
        return labels.stream().anyMatch(label -> Spelling.key(label.text()).equals(key));
    }

    /** Whether the text is its one preferred label in that language, with no member disagreeing. */
    boolean isNamed(Text name) {
        return preference == Topic.Preference.AGREED
                && preferredIn(name.language()).equals(List.of(new Label(name, Label.Kind.PREFERRED)));
    }

    /** The labels that were preferred in the name's language become alternative ones. */
    void prefer(Text name) {
        for (Label outvoted : preferredIn(name.language())) {
            labels.remove(outvoted);
            labels.add(new Label(outvoted.name(), Label.Kind.ALTERNATIVE));
        }
        labels.removeIf(
                label -> label.kind() != Label.Kind.PREFERRED && label.text().equals(name.text()));
        labels.add(0, new Label(name, Label.Kind.PREFERRED));
        preference = Topic.Preference.AGREED;
    }

    /** What a new definition in this language replaces of the release. It is on one line, and empty if there is none. */
    String releasedDefinition(String language) {
        return original.definitions().stream()
                .filter(old -> isReplacedIn(language, old))
                .map(old -> Spelling.tidy(old.text()))
                .sorted()
                .collect(joining(" "));
    }

    /** Whether an earlier change has given it this definition. */
    boolean wasDefinedAs(String text) {
        return definedByChanges.contains(text);
    }

    void define(Text definition) {
        definitions.removeIf(old -> isReplacedIn(definition.language(), old));
        definitions.add(definition);
        definedByChanges.add(Spelling.tidy(definition.text()));
    }

    private static boolean isReplacedIn(String language, Text definition) {
        return definition.language().isEmpty() || definition.language().equals(language);
    }

    private List<Label> preferredIn(String language) {
        return labels.stream()
                .filter(label ->
                        label.kind() == Label.Kind.PREFERRED && label.language().equals(language))
                .toList();
    }
}

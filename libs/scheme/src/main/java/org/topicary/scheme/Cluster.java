package org.topicary.scheme;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** Equivalent concepts, the one that names them first, and the topic that they make. */
record Cluster(List<Concept> members, Topic topic) {
    private static final Comparator<Concept> NAMING_ORDER = comparing((Concept concept) -> concept.deprecated)
            .thenComparingInt(concept -> -concept.voters.size())
            .thenComparing(concept -> concept.labels.isEmpty())
            .thenComparing(concept -> concept.iri);

    static Cluster of(List<Concept> concepts, String mainLanguage) {
        List<Concept> members = concepts.stream().sorted(NAMING_ORDER).toList();
        Concept first = members.get(0);
        Comparator<Text> textOrder = Text.displayOrder(mainLanguage).thenComparing(Text::text);
        List<Label> labels = labels(members, textOrder);
        List<String> shown = labels.stream()
                .filter(label -> label.kind() != Label.Kind.HIDDEN)
                .map(Label::text)
                .distinct()
                .toList();
        return new Cluster(
                members,
                new Topic(
                        first.iri,
                        shown.isEmpty() ? Iris.readableSlug(first.iri) : shown.get(0),
                        shown.stream().skip(1).sorted().toList(),
                        members.stream()
                                .skip(1)
                                .map(member -> member.iri)
                                .sorted()
                                .toList(),
                        labels,
                        gather(members, member -> member.notations, String::compareTo),
                        gather(members, member -> member.definitions, textOrder),
                        gather(members, member -> member.scopeNotes, textOrder),
                        gather(
                                members,
                                member -> member.outsideLinks,
                                comparing(OutsideLink::relation).thenComparing(OutsideLink::iri)),
                        first.deprecated,
                        first.deprecated ? gather(members, member -> member.successors, String::compareTo) : List.of(),
                        preference(members)));
    }

    boolean retired() {
        return members.stream().allMatch(member -> member.retired);
    }

    /** In each language, the first member's preferred label stays preferred, and those of the others do not. */
    private static List<Label> labels(List<Concept> members, Comparator<Text> textOrder) {
        var kinds = new HashMap<Text, Label.Kind>();
        var namedBy = new HashMap<String, Concept>();
        for (Concept member : members) {
            for (Label label : member.labels) {
                boolean outvoted = label.kind() == Label.Kind.PREFERRED
                        && namedBy.computeIfAbsent(label.language(), language -> member) != member;
                kinds.merge(
                        label.name(),
                        outvoted ? Label.Kind.ALTERNATIVE : label.kind(),
                        BinaryOperator.minBy(Comparator.naturalOrder()));
            }
        }
        return kinds.entrySet().stream()
                .map(entry -> new Label(entry.getKey(), entry.getValue()))
                .sorted(comparing(Label::kind).thenComparing(Label::name, textOrder))
                .toList();
    }

    private static Topic.Preference preference(List<Concept> members) {
        long candidates =
                members.stream().filter(member -> !member.voters.isEmpty()).count();
        if (candidates > 1) {
            return Topic.Preference.DISPUTED;
        }
        return candidates == 0 && members.size() > 1 ? Topic.Preference.MISSING : Topic.Preference.AGREED;
    }

    private static <T> List<T> gather(List<Concept> members, Function<Concept, List<T>> part, Comparator<T> order) {
        var all = new TreeSet<>(order);
        members.forEach(member -> all.addAll(part.apply(member)));
        return List.copyOf(all);
    }
}

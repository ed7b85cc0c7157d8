package org.topicary.conference.dump;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.Constants;
import org.topicary.formats.table.Header;
import org.topicary.scheme.Iris;

/**
 * The statements of a dump, by {@link DumpProperty}. Inverse properties are normalised and misspelt ones corrected as
 * they come in.
 */
final class DumpStatements {
    private static final Pattern MEMBER = Pattern.compile("rdf:_(\\d{1,9})");

    /** What a reasoner adds, and what describes the ontologies themselves. */
    private static final Pattern SCHEMA = Pattern.compile("(owl|rdfs):.*|<.*(/ns/org#|/spar/|/co/|/void#).*");

    private final Map<DumpProperty, Map<Value, Set<Value>>> values = new EnumMap<>(DumpProperty.class);
    private final Map<Value, TreeMap<Integer, Set<Value>>> sequences = new HashMap<>();
    private final Map<IRI, Use> uses = new HashMap<>();

    private static final class Use {
        final String name;
        final Optional<DumpProperty.Term> term;
        int triples;

        Use(IRI property) {
            this.name = DumpProperty.shortName(property);
            this.term = DumpProperty.meant(name);
        }
    }

    void add(Statement triple) {
        Use use = uses.computeIfAbsent(triple.getPredicate(), Use::new);
        Matcher member = MEMBER.matcher(use.name);
        if (member.matches()) {
            sequences
                    .computeIfAbsent(triple.getSubject(), first -> new TreeMap<>())
                    .computeIfAbsent(Integer.parseInt(member.group(1)), first -> new LinkedHashSet<>())
                    .add(triple.getObject());
            return;
        }
        use.triples++;
        use.term.ifPresent(term -> values.computeIfAbsent(term.property(), first -> new LinkedHashMap<>())
                .computeIfAbsent(
                        term.inverse() ? triple.getObject() : triple.getSubject(), first -> new LinkedHashSet<>())
                .add(term.inverse() ? triple.getSubject() : triple.getObject()));
    }

    boolean isEmpty() {
        return uses.isEmpty();
    }

    /** In an order that does not depend on the file's. */
    List<Value> subjects(DumpProperty property) {
        return sorted(values.getOrDefault(property, Map.of()).keySet());
    }

    List<Value> all(Value subject, DumpProperty property) {
        return sorted(values.getOrDefault(property, Map.of()).getOrDefault(subject, Set.of()));
    }

    Optional<Value> first(Value subject, DumpProperty property) {
        return all(subject, property).stream().findFirst();
    }

    /** The literals of the first of these properties that has any. */
    List<String> texts(Value subject, DumpProperty... properties) {
        return Stream.of(properties)
                .map(property -> all(subject, property).stream()
                        .filter(Value::isLiteral)
                        .map(literal -> TextSanitiser.prose(literal.stringValue()))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList())
                .filter(texts -> !texts.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Of several, the fullest, unless a script has run an IRI into it. */
    String text(Value subject, DumpProperty... properties) {
        return texts(subject, properties).stream()
                .max(comparing((String text) -> !text.startsWith("http://")).thenComparing(String::length))
                .orElse("");
    }

    String line(Value subject, DumpProperty... properties) {
        return TextSanitiser.line(text(subject, properties));
    }

    /** The first value that the cleaning leaves something of. */
    String cleaned(Value subject, DumpProperty property, UnaryOperator<String> cleaning) {
        return all(subject, property).stream()
                .map(value -> cleaning.apply(value.stringValue()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** The names of its classes without their namespaces, in lower case. */
    Set<String> types(Value subject) {
        return all(subject, DumpProperty.TYPE).stream()
                .map(type -> Header.key(Iris.slug(type.stringValue())))
                .collect(toSet());
    }

    List<Value> typed(String... types) {
        return subjects(DumpProperty.TYPE).stream()
                .filter(subject -> !Collections.disjoint(types(subject), List.of(types)))
                .toList();
    }

    /** The members of an {@code rdf:Seq} or its like. */
    List<Value> sequence(Value container) {
        return sequences.getOrDefault(container, new TreeMap<>()).values().stream()
                .flatMap(members -> sorted(members).stream())
                .toList();
    }

    void report(Remarks remarks) {
        var unused = new TreeMap<String, Integer>();
        uses.values().stream()
                .filter(use -> use.triples > 0)
                .sorted(comparing(use -> use.name))
                .forEach(use -> {
                    DumpProperty.Term term = use.term.orElse(null);
                    if (term == null) {
                        unused.merge(use.name, use.triples, Integer::sum);
                    } else if (!term.name().equals(use.name)) {
                        remarks.info(
                                "The property %s is misspelt or undeclared. It was read as %s. Triples: %d.",
                                use.name, term.name(), use.triples);
                    } else if (!term.declared()) {
                        remarks.info(
                                "No ontology declares the property %s. It was read as \"%s\". Triples: %d.",
                                use.name, Constants.words(term.property()), use.triples);
                    }
                });
        unused.forEach((name, triples) -> {
            if (!SCHEMA.matcher(name).matches()) {
                remarks.info(
                        "The property %s has no counterpart in the conference ontology, and is left out. Triples: %d.",
                        name, triples);
            }
        });
    }

    /** Blank nodes keep the file's order, as their names are made up. */
    private static List<Value> sorted(Collection<Value> unsorted) {
        return unsorted.stream()
                .sorted(comparing(value -> value.isBNode() ? "" : value.stringValue()))
                .toList();
    }
}

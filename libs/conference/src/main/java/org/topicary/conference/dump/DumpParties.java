package org.topicary.conference.dump;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.text.WordUtils;
import org.eclipse.rdf4j.model.Value;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Affiliation;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.ProgrammeBuilder;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Role;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.EventKind;
import org.topicary.people.NameNormaliser;
import org.topicary.scheme.Iris;

/** The people and organisations of a dump, with their roles and affiliations. */
final class DumpParties {
    private final DumpStatements dump;
    private final ProgrammeBuilder assembly;
    private final Remarks remarks;
    private final Map<Value, Optional<String>> people = new HashMap<>();
    private final Map<String, List<Value>> bySlug;
    private final Set<String> unnamed = new HashSet<>();

    DumpParties(DumpStatements dump, ProgrammeBuilder assembly, Remarks remarks) {
        this.dump = dump;
        this.assembly = assembly;
        this.remarks = remarks;
        this.bySlug = dump.typed("person").stream().filter(Value::isIRI).collect(groupingBy(DumpParties::slug));
    }

    /** Their key. An author may be a mere name. */
    Optional<String> person(Value reference) {
        Value node = described(reference);
        Optional<String> key = describedPerson(node);
        if (!node.equals(reference)) {
            key.ifPresent(known -> DumpNodes.sameAs(reference, dump).forEach(iri -> assembly.alsoKnownAs(known, iri)));
        }
        return key;
    }

    private Optional<String> describedPerson(Value node) {
        return people.computeIfAbsent(node, first -> {
            String given = TextSanitiser.name(dump.text(node, DumpProperty.GIVEN_NAME));
            String family = TextSanitiser.name(dump.text(node, DumpProperty.FAMILY_NAME));
            String name = name(node)
                    .or(() -> Optional.of((given + " " + family).strip()).filter(parts -> !parts.isEmpty()))
                    .orElseGet(() -> nameFromIri(node));
            List<String> mailboxes = Stream.concat(
                            dump.texts(node, DumpProperty.MAILBOX_SUM).stream(),
                            dump.all(node, DumpProperty.MAILBOX).stream()
                                    .flatMap(box -> TextSanitiser.mailbox(box.stringValue()).stream()))
                    .distinct()
                    .toList();
            return name.isEmpty()
                    ? Optional.empty()
                    : Optional.of(add(node, AgentKind.PERSON, name, given, family, mailboxes));
        });
    }

    /** Of an affiliation in either model: a situation that names an organisation, or the organisation itself. */
    List<String> organisations(Value affiliation) {
        List<Value> named = dump.all(affiliation, DumpProperty.ORGANISATION);
        return (named.isEmpty() ? List.of(affiliation) : named)
                .stream().flatMap(node -> organisation(node).stream()).toList();
    }

    boolean isAtSubmission(Value affiliation) {
        return dump.types(affiliation).contains("affiliationattimeofsubmission");
    }

    void addAffiliations() {
        for (Value node : dump.subjects(DumpProperty.AFFILIATION)) {
            dump.all(node, DumpProperty.AFFILIATION).stream()
                    .filter(affiliation -> !isAtSubmission(affiliation))
                    .flatMap(affiliation -> organisations(affiliation).stream())
                    .forEach(organisation ->
                            person(node).ifPresent(person -> assembly.add(new Affiliation(person, organisation))));
        }
    }

    void addPosts(DumpEvents events) {
        for (Value node : dump.subjects(DumpProperty.HOLDS)) {
            if (!Collections.disjoint(dump.types(node), Set.of("organization", "organisation"))) {
                remarks.info("The roles of the organisation <%s> are left out.", node);
                continue;
            }
            for (Value held : dump.all(node, DumpProperty.HOLDS)) {
                List<Value> during = dump.all(held, DumpProperty.DURING);
                for (Value event : during.isEmpty() ? List.of(held) : during) {
                    String key = during.isEmpty() ? Programme.WHOLE : events.key(event);
                    EventKind kind = key.isEmpty() ? EventKind.CONFERENCE : events.kindOf(event);
                    roles(held)
                            .forEach(role -> person(node)
                                    .ifPresent(person -> assembly.add(new Post(person, role.at(kind), key))));
                }
            }
        }
    }

    /** A legacy role belongs to one conference, and only its label, its IRI or its class says what it is. */
    private List<Role> roles(Value held) {
        Value role = dump.first(held, DumpProperty.ROLE).orElse(held);
        String slug = Iris.slug(role.stringValue());
        String label = dump.line(role, DumpProperty.LABEL);
        String classes = dump.all(role, DumpProperty.TYPE).stream()
                .map(type -> Iris.slug(type.stringValue()))
                .collect(joining(" "));
        List<Role> found = Stream.of(
                        role.equals(held)
                                ? List.<Role>of()
                                : Role.withId(slug).stream().toList(),
                        Role.named(label),
                        Role.named(slug),
                        Role.named(classes))
                .filter(roles -> !roles.isEmpty())
                .findFirst()
                .orElse(List.of(Role.PARTICIPANT));
        if (found.equals(List.of(Role.PARTICIPANT)) || found.equals(List.of(Role.CHAIR))) {
            remarks.info(
                    "The role '%s' is not in the hierarchy of roles, and was read as '%s'.",
                    label.isEmpty() ? slug : label, found.get(0).label());
        }
        return found;
    }

    private Optional<String> organisation(Value node) {
        if (node.isLiteral()) {
            return assembly.organisation(node.stringValue());
        } else if (node.stringValue().endsWith("/")
                && dump.texts(node, DumpProperty.NAME, DumpProperty.LABEL).size() > 1) {
            remarks.warn("Several organisations share the IRI <%s>, so affiliations with it are left out.", node);
            return Optional.empty();
        }
        boolean situation = dump.types(node).stream().anyMatch(type -> type.startsWith("affiliation"))
                || node.stringValue().contains("/affiliation");
        return name(node)
                .or(() -> Optional.of(situation ? "" : nameFromIri(node)))
                .filter(name -> !situation && ProgrammeBuilder.namesOrganisation(name))
                .flatMap(name -> node.isBNode()
                        ? assembly.organisation(name)
                        : Optional.of(add(node, AgentKind.ORGANISATION, name, "", "", List.of())));
    }

    private String add(Value node, AgentKind kind, String name, String given, String family, List<String> mailboxes) {
        String key = node.isIRI()
                ? kind.section() + " " + DigestUtils.sha1Hex(node.stringValue())
                : NameNormaliser.claim("unnamed " + NameNormaliser.fold(name), unnamed);
        return assembly.add(new Party(
                key,
                kind,
                name,
                given,
                family,
                dump.cleaned(node, DumpProperty.HOMEPAGE, TextSanitiser::url),
                DumpNodes.sameAs(node, dump),
                mailboxes));
    }

    /** A reference to nobody goes to the one person whose IRI differs from it only in punctuation or accents. */
    Value described(Value reference) {
        List<Value> alike = bySlug.getOrDefault(slug(reference), List.of());
        return reference.isIRI()
                        && alike.size() == 1
                        && name(reference).isEmpty()
                        && dump.types(reference).isEmpty()
                ? alike.get(0)
                : reference;
    }

    private static String slug(Value node) {
        return NameNormaliser.slug(Iris.readableSlug(node.stringValue()));
    }

    /** Of several spellings, that which the IRI was made from, and then the one that has kept its accents. */
    private Optional<String> name(Value node) {
        String slug = slug(node);
        return (node.isLiteral()
                        ? List.of(node.stringValue())
                        : dump.texts(node, DumpProperty.NAME, DumpProperty.LABEL))
                .stream()
                        .map(TextSanitiser::name)
                        .filter(name -> !name.isEmpty())
                        .max(comparing((String name) ->
                                        NameNormaliser.slug(name).equals(slug))
                                .thenComparing(name -> name.getBytes(UTF_8).length));
    }

    private String nameFromIri(Value node) {
        String name = node.isIRI() && !node.stringValue().endsWith("/")
                ? WordUtils.capitalize(TextSanitiser.name(Iris.readableSlug(node.stringValue()))
                        .replace('-', ' '))
                : "";
        remarks.warn(
                "<%s> has no name, and %s.",
                node, name.isEmpty() ? "is left out" : "is called '" + name + "' after its IRI");
        return name;
    }
}

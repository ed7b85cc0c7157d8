package org.topicary.conference.easychair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Affiliation;
import org.topicary.conference.programme.Programme.Author;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.ProgrammeBuilder;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Role;
import org.topicary.conference.programme.RowKey;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.EventKind;
import org.topicary.people.NameNormaliser;
import org.topicary.people.PersonNames;

/**
 * The people of an export. A person's number tells who is who, but only together with the name: the tables that chairs
 * type themselves begin again at 1.
 */
final class Roster {
    private final ProgrammeBuilder assembly;
    private final Remarks remarks;
    private final Map<String, List<Party>> byNumber = new HashMap<>();

    Roster(ProgrammeBuilder assembly, Remarks remarks) {
        this.assembly = assembly;
        this.remarks = remarks;
    }

    static String name(ExportRow line) {
        String parts = TextSanitiser.name(TextSanitiser.name(line.get(ExportColumn.GIVEN_NAME)) + " "
                + TextSanitiser.name(line.get(ExportColumn.FAMILY_NAME)));
        return parts.isEmpty() ? TextSanitiser.name(line.get(ExportColumn.FULL_NAME)) : parts;
    }

    Optional<Author> author(ExportRow line) {
        return add(line)
                .map(person -> new Author(
                        person,
                        assembly.organisation(line.get(ExportColumn.ORGANISATION)).stream()
                                .toList()));
    }

    /** EasyChair calls the chairs of the programme committee just "chair". */
    void appoint(ExportRow line, String track) {
        String wording = line.get(ExportColumn.ROLE);
        List<Role> roles = wording.equalsIgnoreCase("chair") ? List.of(Role.PROGRAMME_CHAIR) : Role.named(wording);
        if (roles.isEmpty()) {
            boolean reviewing =
                    wording.isEmpty() || NameNormaliser.words(wording).contains("member");
            roles = List.of(reviewing ? Role.PROGRAMME_COMMITTEE_MEMBER : Role.ORGANISING_COMMITTEE_MEMBER);
            remarks.info(
                    "%s: The role '%s' is not in the hierarchy of roles, and was read as '%s'.",
                    line.source(), wording, roles.get(0).label());
        }
        for (Role role : roles) {
            // A general chair is one of the conference, whichever track their account is in.
            String event = role == Role.GENERAL_CHAIR ? Programme.WHOLE : track;
            add(line)
                    .ifPresent(person ->
                            assembly.add(new Post(person, event.isEmpty() ? role : role.at(EventKind.TRACK), event)));
        }
    }

    /** Gives the person's key. */
    Optional<String> add(ExportRow line) {
        String name = name(line);
        if (name.isEmpty()) {
            remarks.warn("%s: The row has no name, and is left out.", line.place());
            return Optional.empty();
        }
        Optional<String> organisation = assembly.organisation(line.get(ExportColumn.ORGANISATION));
        List<String> mailboxes =
                TextSanitiser.mailbox(line.get(ExportColumn.EMAIL)).stream().toList();
        String number = line.key(ExportColumn.PERSON);
        // A name alone makes nobody the same as another row.
        String mark = number.isEmpty()
                ? mailboxes.stream()
                        .findFirst()
                        .or(() -> organisation)
                        .orElse("row " + line.key(ExportColumn.SUBMISSION) + " " + line.key(ExportColumn.ID) + " "
                                + line.key(ExportColumn.ROLE))
                : number;
        List<Party> numbered = byNumber.computeIfAbsent(mark, first -> new ArrayList<>());
        String key = numbered.stream()
                .filter(known ->
                        !number.isEmpty() && PersonNames.fit(known.name(), name).atLeast(PersonNames.Fit.NEAR))
                .map(Party::key)
                .findFirst()
                .orElse(new RowKey(mark, NameNormaliser.fold(name)).text());
        var person = new Party(
                key,
                AgentKind.PERSON,
                name,
                TextSanitiser.name(line.get(ExportColumn.GIVEN_NAME)),
                TextSanitiser.name(line.get(ExportColumn.FAMILY_NAME)),
                TextSanitiser.url(line.get(ExportColumn.HOMEPAGE)),
                TextSanitiser.orcid(line.get(ExportColumn.ORCID)).stream().toList(),
                mailboxes);
        if (!number.isEmpty()
                && numbered.stream().noneMatch(known -> known.key().equals(key))) {
            numbered.add(person);
        }
        organisation.ifPresent(employer -> assembly.add(new Affiliation(key, employer)));
        return Optional.of(assembly.add(person));
    }
}

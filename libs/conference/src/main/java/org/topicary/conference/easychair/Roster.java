package org.topicary.conference.easychair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.EventKind;
import org.topicary.people.PersonNames;
import org.topicary.conference.programme.Assembly;
import org.topicary.conference.programme.Clean;
import org.topicary.people.Names;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Affiliation;
import org.topicary.conference.programme.Programme.Author;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Role;
import org.topicary.conference.programme.RowKey;

/**
 * The people of an export. A person's number tells who is who, but only together with the name: the tables that chairs
 * type themselves begin again at 1.
 */
final class Roster {
    private final Assembly assembly;
    private final Remarks remarks;
    private final Map<String, List<Party>> byNumber = new HashMap<>();

    Roster(Assembly assembly, Remarks remarks) {
        this.assembly = assembly;
        this.remarks = remarks;
    }

    static String name(Line line) {
        String parts =
                Clean.name(Clean.name(line.get(Column.GIVEN_NAME)) + " " + Clean.name(line.get(Column.FAMILY_NAME)));
        return parts.isEmpty() ? Clean.name(line.get(Column.FULL_NAME)) : parts;
    }

    Optional<Author> author(Line line) {
        return add(line)
                .map(person -> new Author(
                        person,
                        assembly.organisation(line.get(Column.ORGANISATION)).stream()
                                .toList()));
    }

    /** EasyChair calls the chairs of the programme committee just "chair". */
    void appoint(Line line, String track) {
        String wording = line.get(Column.ROLE);
        List<Role> roles = wording.equalsIgnoreCase("chair") ? List.of(Role.PROGRAMME_CHAIR) : Role.named(wording);
        if (roles.isEmpty()) {
            boolean reviewing = wording.isEmpty() || Names.words(wording).contains("member");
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
    Optional<String> add(Line line) {
        String name = name(line);
        if (name.isEmpty()) {
            remarks.warn("%s: The row has no name, and is left out.", line.place());
            return Optional.empty();
        }
        Optional<String> organisation = assembly.organisation(line.get(Column.ORGANISATION));
        List<String> mailboxes = Clean.mailbox(line.get(Column.EMAIL)).stream().toList();
        String number = line.key(Column.PERSON);
        // A name alone makes nobody the same as another row.
        String mark = number.isEmpty()
                ? mailboxes.stream()
                        .findFirst()
                        .or(() -> organisation)
                        .orElse("row " + line.key(Column.SUBMISSION) + " " + line.key(Column.ID) + " "
                                + line.key(Column.ROLE))
                : number;
        List<Party> numbered = byNumber.computeIfAbsent(mark, first -> new ArrayList<>());
        String key = numbered.stream()
                .filter(known ->
                        !number.isEmpty() && PersonNames.fit(known.name(), name).atLeast(PersonNames.Fit.NEAR))
                .map(Party::key)
                .findFirst()
                .orElse(new RowKey(mark, Names.fold(name)).text());
        var person = new Party(
                key,
                AgentKind.PERSON,
                name,
                Clean.name(line.get(Column.GIVEN_NAME)),
                Clean.name(line.get(Column.FAMILY_NAME)),
                Clean.url(line.get(Column.HOMEPAGE)),
                Clean.orcid(line.get(Column.ORCID)).stream().toList(),
                mailboxes);
        if (!number.isEmpty()
                && numbered.stream().noneMatch(known -> known.key().equals(key))) {
            numbered.add(person);
        }
        organisation.ifPresent(employer -> assembly.add(new Affiliation(key, employer)));
        return Optional.of(assembly.add(person));
    }
}

package org.topicary.people;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.scheme.Iris;

/**
 * The attributes of a person or an organisation that record linkage compares. It grows as more records turn out to be
 * theirs.
 */
public final class AgentProfile {
    /** ScholarlyData took over the Dog Food's resources with the ends of their IRIs. */
    private static final Pattern DOG_FOOD = Pattern.compile(
            "https?://(?:data\\.semanticweb\\.org|(?:www\\.)?w3id\\.org/scholarlydata)/(person|organi)[^/]*/(.+)");

    final AgentKind kind;
    final Set<String> names = new LinkedHashSet<>();

    /** Its own names if it is an organisation, and otherwise those of the person's. */
    final Set<OrganisationName> organisations = new LinkedHashSet<>();

    /** The names of a person's co-authors, or of an organisation's members. */
    final Set<String> people = new HashSet<>();

    final Set<String> iris = new HashSet<>();
    final Set<String> orcids = new HashSet<>();
    final Set<String> mailboxes = new HashSet<>();

    /** Of the conference that is being matched alone. */
    final Set<String> papers = new HashSet<>();

    /** Whether an editor has said that its names are those of one agent. */
    boolean mergedByEditor;

    public AgentProfile(
            AgentKind kind, Collection<String> names, Collection<String> organisations, Collection<String> people) {
        this.kind = kind;
        this.names.addAll(names);
        (kind == AgentKind.ORGANISATION ? names : organisations)
                .stream()
                        .map(OrganisationName::of)
                        .filter(name -> !name.words().isEmpty())
                        .forEach(this.organisations::add);
        people.forEach(name -> this.people.add(String.join(" ", PersonNames.words(name))));
        names.forEach(name -> this.people.remove(String.join(" ", PersonNames.words(name))));
    }

    /** Whether two datasets that use this IRI surely mean one agent by it. */
    public static boolean isSharedIri(String iri) {
        return DOG_FOOD.matcher(iri).matches();
    }

    public void addOrcid(String orcid) {
        orcids.add(orcid);
    }

    /** As FOAF's {@code mbox_sha1sum} has them. */
    public void addMailboxes(Collection<String> hashes) {
        mailboxes.addAll(hashes);
    }

    public void addPapers(Collection<String> keys) {
        papers.addAll(keys);
    }

    public void knownAs(String iri) {
        Matcher shared = DOG_FOOD.matcher(iri);
        iris.add(shared.matches() ? shared.group(1) + " " + Iris.decode(shared.group(2)) : iri);
    }

    public void absorb(AgentProfile other) {
        names.addAll(other.names);
        organisations.addAll(other.organisations);
        people.addAll(other.people);
        iris.addAll(other.iris);
        orcids.addAll(other.orcids);
        mailboxes.addAll(other.mailboxes);
    }
}

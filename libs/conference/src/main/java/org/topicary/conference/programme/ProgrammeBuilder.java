package org.topicary.conference.programme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.topicary.conference.programme.Programme.Affiliation;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Event;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.Programme.Volume;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.people.NameNormaliser;

/** A programme while it is read. People and organisations that nothing published refers to fall away at the end. */
public final class ProgrammeBuilder {
    private static final Pattern NO_ORGANISATION = Pattern.compile(
            "none|na|no affiliation|not affiliated|unaffiliated|independent( researcher)?|unknown|self|private|");

    private final Map<String, Party> parties = new LinkedHashMap<>();
    private final Map<String, Event> events = new LinkedHashMap<>();
    private final List<Article> papers = new ArrayList<>();
    private final Set<Post> posts = new LinkedHashSet<>();
    private final Set<Affiliation> affiliations = new LinkedHashSet<>();

    /** People write "none" where a form insists on an affiliation. */
    public static boolean namesOrganisation(String name) {
        return !NO_ORGANISATION.matcher(NameNormaliser.fold(name)).matches();
    }

    /** Gives its key. */
    public String add(Party party) {
        parties.merge(party.key(), party, Party::and);
        return party.key();
    }

    public void alsoKnownAs(String party, String iri) {
        parties.computeIfPresent(party, (key, known) -> known.alsoKnownAs(iri));
    }

    public void add(Event event) {
        events.put(event.key(), event);
    }

    public void add(Article paper) {
        papers.add(paper);
    }

    public void add(Post post) {
        posts.add(post);
    }

    public void add(Affiliation affiliation) {
        affiliations.add(affiliation);
    }

    /** The key of an organisation that is known by its name alone. */
    public Optional<String> organisation(String text) {
        String name = TextSanitiser.name(text);
        return namesOrganisation(name)
                ? Optional.of(add(new Party(
                        "organisation " + NameNormaliser.fold(name),
                        AgentKind.ORGANISATION,
                        name,
                        "",
                        "",
                        "",
                        List.of(),
                        List.of())))
                : Optional.empty();
    }

    public Optional<Event> event(String key) {
        return Optional.ofNullable(events.get(key));
    }

    public Programme finish(Event conference, String series, List<Volume> volumes, List<String> sources) {
        var used = new HashSet<String>();
        posts.forEach(post -> used.add(post.person()));
        papers.stream().flatMap(paper -> paper.authors().stream()).forEach(author -> {
            used.add(author.person());
            used.addAll(author.organisations());
        });
        affiliations.forEach(affiliation -> used.addAll(List.of(affiliation.person(), affiliation.organisation())));
        return new Programme(
                conference,
                series,
                List.copyOf(events.values()),
                volumes,
                papers,
                parties.values().stream()
                        .filter(party -> used.contains(party.key()))
                        .toList(),
                List.copyOf(posts),
                List.copyOf(affiliations),
                sources,
                null);
    }
}

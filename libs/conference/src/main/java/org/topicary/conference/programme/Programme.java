package org.topicary.conference.programme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.ConferenceCounts;
import org.topicary.contracts.conference.EventKind;

/**
 * One conference. Its parts name each other by keys, and text that is not known is empty. It is stored as JSON, so a
 * field may be added, but never renamed or removed.
 *
 * @param sources the IRIs of the datasets that it was converted from
 * @param stated what the source itself says of the conference, before any option. Null in those stored without it
 */
public record Programme(
        Event conference,
        String series,
        List<Event> events,
        List<Volume> volumes,
        List<Article> papers,
        List<Party> parties,
        List<Post> posts,
        List<Affiliation> affiliations,
        List<String> sources,
        @Nullable Heading stated) {
    /** The key of the conference itself among the events. */
    public static final String WHOLE = "";

    /** What the options of an upload can set. */
    public record Heading(String title, String series, String start, String end) {}

    /** Times are days or days with times in ISO 8601. An event without parents is a part of the conference. */
    public record Event(
            String key,
            EventKind kind,
            String title,
            String description,
            String start,
            String end,
            String location,
            String homepage,
            List<String> parents,
            List<String> papers,
            List<String> sameAs) {
        public static Event of(String key, EventKind kind, String title) {
            return new Event(key, kind, title, "", "", "", "", "", List.of(), List.of(), List.of());
        }

        public Event with(String newTitle, String newStart, String newEnd) {
            return new Event(
                    key, kind, newTitle, description, newStart, newEnd, location, homepage, parents, papers, sameAs);
        }
    }

    /** A book of proceedings. */
    public record Volume(String key, String title) {}

    /** An accepted paper. Without volumes it is in the conference's one book of proceedings. */
    public record Article(
            String key,
            String title,
            String summary,
            List<String> keywords,
            List<Author> authors,
            boolean ordered,
            String submitted,
            String doi,
            String url,
            String track,
            List<String> volumes,
            List<String> sameAs) {
        public Article withDoi(String found) {
            return new Article(
                    key, title, summary, keywords, authors, ordered, submitted, found, url, track, volumes, sameAs);
        }
    }

    /** The organisations are those at the time of submission. */
    public record Author(String person, List<String> organisations) {}

    /**
     * A person or an organisation as this source knows them.
     *
     * @param key stays the same when the source is read again. It is never shown
     * @param sameAs the IRI that the source gave comes first
     * @param mailboxes SHA-1 sums as FOAF makes them. They serve matching alone, as an address can be guessed from one
     */
    public record Party(
            String key,
            AgentKind kind,
            String name,
            String givenName,
            String familyName,
            String homepage,
            List<String> sameAs,
            List<String> mailboxes) {
        public static final String ORCID = "https://orcid.org/";

        public Optional<String> orcid() {
            return sameAs.stream().filter(iri -> iri.startsWith(ORCID)).findFirst();
        }

        /** With what another mention of them adds. */
        public Party and(Party more) {
            return new Party(
                    key,
                    kind,
                    name,
                    givenName,
                    familyName,
                    homepage.isEmpty() ? more.homepage : homepage,
                    union(sameAs, more.sameAs),
                    union(mailboxes, more.mailboxes));
        }

        public Party alsoKnownAs(String iri) {
            return new Party(key, kind, name, givenName, familyName, homepage, union(sameAs, List.of(iri)), mailboxes);
        }

        private static List<String> union(List<String> one, List<String> other) {
            return Stream.concat(one.stream(), other.stream()).distinct().toList();
        }
    }

    /** A role that somebody holds during an event. */
    public record Post(String person, Role role, String event) {}

    /** During the conference. */
    public record Affiliation(String person, String organisation) {}

    public Programme with(List<Article> newPapers, List<Party> newParties) {
        return new Programme(
                conference, series, events, volumes, newPapers, newParties, posts, affiliations, sources, stated);
    }

    public Heading heading() {
        return new Heading(conference.title, series, conference.start, conference.end);
    }

    /** The heading that it has now becomes the stated one. */
    public Programme under(Heading heading) {
        return new Programme(
                conference.with(heading.title, heading.start, heading.end),
                heading.series,
                events,
                volumes,
                papers,
                parties,
                posts,
                affiliations,
                sources,
                heading());
    }

    /** The stated posts, and that of an author for each who is one. */
    public List<Post> allPosts() {
        return Stream.concat(
                        posts.stream(),
                        papers.stream()
                                .flatMap(paper -> paper.authors.stream())
                                .map(author -> new Post(author.person, Role.AUTHOR, WHOLE)))
                .distinct()
                .toList();
    }

    /** Before any merge. */
    public ConferenceCounts counts() {
        int people = (int)
                parties.stream().filter(party -> party.kind == AgentKind.PERSON).count();
        return new ConferenceCounts(
                papers.size(),
                (int) papers.stream().filter(Article::ordered).count(),
                people,
                parties.size() - people,
                events.size(),
                allPosts().size());
    }
}

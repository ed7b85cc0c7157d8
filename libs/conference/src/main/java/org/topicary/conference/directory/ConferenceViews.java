package org.topicary.conference.directory;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.graph.ConferenceIris;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Event;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.Role;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.Appointment;
import org.topicary.contracts.conference.AppointmentPage;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceCounts;
import org.topicary.contracts.conference.ConferenceEvent;
import org.topicary.contracts.conference.ConferencePaper;
import org.topicary.contracts.conference.ConferencePaperPage;
import org.topicary.contracts.conference.ConferenceRole;
import org.topicary.contracts.conference.PaperName;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.Page;
import org.topicary.people.NameNormaliser;

/** Answers about conferences, their papers and their events. */
public record ConferenceViews(ConferenceDirectory directory) {
    /** By then every replica has looked for changes twice. */
    public static final Duration SETTLING = Duration.ofMillis(500);

    public List<Conference> conferences(@Nullable String series) {
        return directory.editions().stream()
                .filter(edition -> series == null || edition.series().equals(NameNormaliser.slug(series)))
                .map(this::conference)
                .toList();
    }

    public Conference conference(PublishedConference edition) {
        Event event = edition.programme().conference();
        ConferenceCounts counts = edition.programme().counts();
        return new Conference(
                edition.name(),
                directory.addresses().conference(edition.name()),
                event.title(),
                edition.series(),
                edition.year(),
                given(event.start()),
                given(event.end()),
                given(event.location()),
                given(event.homepage()),
                ConferenceIris.graph(edition.name()),
                edition.content().scheme(),
                edition.taggedFor(SETTLING),
                counts.papers(),
                distinct(edition, AgentKind.PERSON),
                distinct(edition, AgentKind.ORGANISATION),
                counts.events(),
                edition.content().publishedAt(),
                edition.content().publication());
    }

    /** With topics, those that have one of them. */
    public ConferencePaperPage papers(PublishedConference edition, @Nullable Set<String> topics, Page page) {
        List<Article> papers = edition.programme().papers().stream()
                .filter(paper -> topics == null || edition.isAbout(paper, topics))
                .sorted(comparing(Article::title, String.CASE_INSENSITIVE_ORDER))
                .toList();
        return new ConferencePaperPage(
                page.cut(papers).stream().map(paper -> paper(edition, paper)).toList(),
                papers.size(),
                page.next(papers.size()),
                edition.beingTagged());
    }

    public ConferencePaper paper(PublishedConference edition, String id) {
        return edition.programme().papers().stream()
                .filter(paper -> paper.key().equals(id))
                .findFirst()
                .map(paper -> paper(edition, paper))
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(edition.name() + " has no paper '" + id + "'."));
    }

    /** In the order of time, and those without one last. */
    public List<ConferenceEvent> events(PublishedConference edition) {
        Map<String, PaperName> papers =
                edition.programme().papers().stream().collect(toMap(Article::key, ConferenceViews::name));
        return edition.programme().events().stream()
                .sorted(comparing((Event event) -> event.start().isEmpty())
                        .thenComparing(Event::start)
                        .thenComparing(Event::kind))
                .map(event -> new ConferenceEvent(
                        event.key(),
                        directory.addresses().event(edition.name(), event.key()),
                        event.kind(),
                        event.title(),
                        given(event.description()),
                        given(event.start()),
                        given(event.end()),
                        given(event.location()),
                        event.parents(),
                        event.papers().stream().map(papers::get).toList()))
                .toList();
    }

    public List<ConferenceRole> roles() {
        return Stream.of(Role.values())
                .map(role -> new ConferenceRole(
                        role.id(),
                        directory.addresses().role(role),
                        role.label(),
                        role.broader().map(Role::id).orElse(null)))
                .toList();
    }

    /** A role counts with those below it. Without one, they are all but that of an author. */
    public AppointmentPage appointments(
            @Nullable Role role, @Nullable String conference, @Nullable String series, Page page) {
        List<Appointment> all = (conference == null ? directory.editions() : List.of(directory.edition(conference)))
                .stream()
                        .filter(edition -> series == null || edition.series().equals(NameNormaliser.slug(series)))
                        .flatMap(edition ->
                                appointments(
                                        edition,
                                        post -> role == null
                                                ? post.role() != Role.AUTHOR
                                                : post.role().isA(role))
                                        .stream())
                        .toList();
        return page.of(all, AppointmentPage::new);
    }

    /** The general chair first, then the other organisers, and the many reviewers last. */
    List<Appointment> appointments(PublishedConference edition, Predicate<Post> wanted) {
        return edition.programme().allPosts().stream()
                .filter(wanted)
                .sorted(comparing((Post post) -> post.role().isA(Role.REVIEWER))
                        .thenComparing(post ->
                                post.role() == Role.CHAIR || !post.role().isA(Role.CHAIR))
                        .thenComparing(Post::role)
                        .thenComparing(post -> edition.party(post.person()).name()))
                .map(post -> new Appointment(
                        directory.name(edition, post.person()),
                        post.role().id(),
                        post.role().label(),
                        edition.name(),
                        title(edition, post.event()),
                        directory.names(edition, edition.employers(post.person()).stream())))
                .distinct()
                .toList();
    }

    static PaperName name(Article paper) {
        return new PaperName(paper.key(), paper.title());
    }

    static @Nullable String given(String text) {
        return text.isEmpty() ? null : text;
    }

    private int distinct(PublishedConference edition, AgentKind kind) {
        return (int) edition.programme().parties().stream()
                .filter(party -> party.kind() == kind)
                .map(party -> directory.root(edition.id(party.key())))
                .distinct()
                .count();
    }

    private ConferencePaper paper(PublishedConference edition, Article paper) {
        List<ConferencePaper.Author> authors = paper.authors().stream()
                .map(author -> new ConferencePaper.Author(
                        directory.name(edition, author.person()),
                        directory.names(edition, edition.affiliations(author).stream())))
                .toList();
        return new ConferencePaper(
                edition.name(),
                paper.key(),
                directory.addresses().paper(edition.name(), paper.key()),
                paper.title(),
                given(paper.summary()),
                paper.keywords(),
                authors,
                paper.ordered(),
                title(edition, paper.track()),
                given(paper.doi()),
                given(paper.url()),
                edition.topics().getOrDefault(paper.key(), List.of()));
    }

    private static @Nullable String title(PublishedConference edition, String event) {
        return event.equals(Programme.WHOLE)
                ? null
                : edition.programme().events().stream()
                        .filter(each -> each.key().equals(event))
                        .map(Event::title)
                        .findFirst()
                        .orElse(null);
    }
}

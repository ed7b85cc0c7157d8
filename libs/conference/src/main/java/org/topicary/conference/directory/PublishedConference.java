package org.topicary.conference.directory;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Affiliation;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Author;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.people.NameNormaliser;

/** One published conference, with the indexes that questions need. */
public final class PublishedConference {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d(?!\\d)");

    private final Content content;
    private final String revision;
    private final Map<String, List<TopicName>> topics;
    private final boolean tagged;
    private final Instant loadedAt = Instant.now();
    private final Map<String, Party> parties;
    private final Map<String, List<String>> employers;
    private final Map<String, List<Article>> papers = new HashMap<>();

    /**
     * What is stored, as JSON.
     *
     * @param staged the id of the upload
     * @param ids of the parties by their keys, before any merge. An id begins with its kind's section
     */
    public record Content(
            String name,
            String publication,
            String staged,
            @Nullable String scheme,
            Programme programme,
            Map<String, String> ids,
            List<String> read,
            Instant publishedAt) {}

    /** By the keys of the papers. It is stored as JSON. */
    public record Topics(Map<String, List<TopicName>> papers) {}

    public PublishedConference(Content content, String revision, Topics topics, boolean tagged) {
        this.content = content;
        this.revision = revision;
        this.topics = topics.papers;
        this.tagged = tagged;
        this.parties = programme().parties().stream().collect(toMap(Party::key, party -> party));
        this.employers = programme().affiliations().stream()
                .collect(groupingBy(
                        Affiliation::person, Collectors.mapping(Affiliation::organisation, Collectors.toList())));
        for (Article paper : programme().papers()) {
            paper.authors().stream()
                    .flatMap(author -> Stream.concat(Stream.of(author.person()), affiliations(author).stream()))
                    .distinct()
                    .forEach(key -> papers.computeIfAbsent(key, first -> new ArrayList<>())
                            .add(paper));
        }
    }

    public Content content() {
        return content;
    }

    public String name() {
        return content.name;
    }

    public Programme programme() {
        return content.programme;
    }

    public Map<String, List<TopicName>> topics() {
        return topics;
    }

    public String id(String key) {
        return requireNonNull(content.ids.get(key));
    }

    public @Nullable Integer year() {
        return year(name(), programme());
    }

    /** From its dates, or else from its name or its title. */
    public static @Nullable Integer year(String name, Programme programme) {
        return YEAR.matcher(programme.conference().start() + " " + name + " "
                        + programme.conference().title())
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .findFirst()
                .orElse(null);
    }

    public String revision() {
        return revision;
    }

    String series() {
        return NameNormaliser.slug(programme().series());
    }

    boolean beingTagged() {
        return !tagged;
    }

    boolean taggedFor(Duration time) {
        return tagged && loadedAt.plus(time).isBefore(Instant.now());
    }

    public Party party(String key) {
        return requireNonNull(parties.get(key));
    }

    List<String> employers(String person) {
        return employers.getOrDefault(person, List.of());
    }

    /** Those at submission, where the source has them. */
    List<String> affiliations(Author author) {
        return author.organisations().isEmpty() ? employers(author.person()) : author.organisations();
    }

    /** Of a person or an organisation. */
    List<Article> papersOf(String key) {
        return papers.getOrDefault(key, List.of());
    }

    boolean isAbout(Article paper, Set<String> iris) {
        return topics.getOrDefault(paper.key(), List.of()).stream().anyMatch(topic -> iris.contains(topic.iri()));
    }
}

package org.topicary.ontology.conference.serve;

import static java.util.stream.Collectors.toSet;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.directory.ConferenceDirectory;
import org.topicary.conference.directory.PublishedConference;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.ontology.browse.Browser;
import org.topicary.ontology.browse.Browsers;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.scheme.Hierarchy;
import org.topicary.scheme.Snapshot;

/** Turns a topic that a user names into the IRIs that a paper on it, or on one of its descendants, may have. */
@Singleton
class TopicFilter {
    private final Browsers browsers;
    private final DirectoryStore directories;

    TopicFilter(Browsers browsers, DirectoryStore directories) {
        this.browsers = browsers;
        this.directories = directories;
    }

    /** Without a topic the question is given none. Without a scheme, it is the one that the conferences are tagged with. */
    <T> Uni<T> ask(
            @Nullable String conference,
            @Nullable String scheme,
            @Nullable String topic,
            BiFunction<ConferenceDirectory, @Nullable Set<String>, T> question) {
        if (topic == null || topic.isBlank()) {
            return directories.ask(directory -> question.apply(directory, null));
        }
        return directories
                .ask(directory -> scheme != null
                        ? scheme
                        : onlyScheme(
                                conference == null ? directory.editions() : List.of(directory.edition(conference))))
                .chain(found -> browsers.ask(found, null, browser -> branch(browser, topic)))
                .chain(iris -> directories.ask(directory -> question.apply(directory, iris)));
    }

    private static String onlyScheme(Collection<PublishedConference> editions) {
        List<String> schemes = editions.stream()
                .flatMap(edition -> Stream.ofNullable(edition.content().scheme()))
                .distinct()
                .toList();
        if (schemes.size() != 1) {
            throw ProblemCode.INVALID_INPUT.because(
                    schemes.isEmpty()
                            ? "These papers are not tagged."
                            : "Say which scheme the topic is of: " + String.join(", ", schemes) + ".");
        }
        return schemes.get(0);
    }

    private static Set<String> branch(Browser browser, String topic) {
        Snapshot snapshot = browser.snapshot();
        int top = snapshot.findByIri(browser.find(topic).iri()).orElseThrow(() -> browser.unknown(topic));
        return IntStream.concat(
                        IntStream.of(top), IntStream.of(new Hierarchy(snapshot).descendants(top, Integer.MAX_VALUE)))
                .mapToObj(number -> snapshot.topic(number).iri())
                .collect(toSet());
    }
}

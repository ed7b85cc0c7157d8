package org.topicary.classifier.correction;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Texts;
import org.topicary.contracts.correction.Correction;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;
import org.topicary.tagging.backend.SubjectTopics;
import org.topicary.tagging.correction.PaperCorrections;

/** Works out what a request makes of one paper's corrections. */
final class Amendment {
    private static final int MAX_CORRECTIONS = 1000;

    private final Snapshot release;
    private final List<Integer> given;
    private final PaperCorrections before;
    private final List<String> notes = new ArrayList<>();

    /** The topics that the tagger gives the paper, and the corrections that it has. */
    Amendment(Snapshot release, List<Integer> given, List<Correction> corrections) {
        this.release = release;
        this.given = given;
        this.before = new PaperCorrections(corrections, release);
    }

    List<String> notes() {
        return notes;
    }

    List<Correction> apply(CorrectionRequest request, String author, Instant now) {
        Set<Integer> accepted = topics("add", request.add());
        accepted.addAll(topics("confirm", request.confirm()));
        Set<Integer> removed = topics("remove", request.remove());
        Set<Integer> reset = topics("reset", request.reset());
        requireApart(List.of(accepted, removed, reset));
        if (Boolean.TRUE.equals(request.confirmRest())) {
            given.stream()
                    .filter(topic -> before.of(topic).isEmpty() && !removed.contains(topic) && !reset.contains(topic))
                    .forEach(accepted::add);
        } else if (accepted.size() + removed.size() + reset.size() == 0) {
            throw ProblemCode.INVALID_INPUT.because(
                    "There is nothing to correct. Add, confirm or remove at least one topic.");
        }

        PaperCorrections after = before;
        for (int topic : reset) {
            after = after.without(topic);
        }
        for (int topic : accepted) {
            after = after.with(topic, true, given.contains(topic), author, now);
        }
        for (int topic : removed) {
            if (!given.contains(topic) && before.of(topic).isEmpty()) {
                notes.add("The paper did not have '" + label(topic) + "'. Now no tagging will give it.");
            }
            after = after.with(topic, false, given.contains(topic), author, now);
        }
        requireRoom(after.stated().size());
        if (after.stated().equals(before.stated())) {
            notes.add("Nothing has changed: the paper's corrections said so already.");
        }
        return after.stated();
    }

    private Set<Integer> topics(String field, @Nullable List<String> names) {
        var topics = new LinkedHashSet<Integer>();
        requireRoom(names == null ? 0 : names.size());
        for (String name : requireNonNullElse(names, List.<String>of())) {
            Topic named = find(Texts.given(field, name).strip());
            int[] current = SubjectTopics.current(named.iri(), release);
            if (current.length == 0) {
                throw ProblemCode.INVALID_INPUT.because(
                        "'" + named.label() + "' is deprecated, and has no successor. Nothing was changed.");
            } else if (named.deprecated()) {
                notes.add("'" + named.label() + "' is deprecated, and was taken for "
                        + Arrays.stream(current).mapToObj(this::label).collect(joining("' and '", "'", "'.")));
            }
            Arrays.stream(current).forEach(topics::add);
        }
        return topics;
    }

    /** Of several topics with one label, the one that the paper has is meant. */
    private Topic find(String name) {
        Topic first = release.resolve(name)
                .orElseThrow(() -> ProblemCode.INVALID_INPUT.because("The scheme has no topic '" + name
                        + "'. Name one by its label, its notation or its IRI. Nothing was changed."));
        List<Integer> namesakes = !first.label().equalsIgnoreCase(name)
                ? List.of()
                : IntStream.range(0, release.size())
                        .filter(topic -> label(topic).equalsIgnoreCase(name)
                                && !release.topic(topic).deprecated())
                        .boxed()
                        .toList();
        List<Integer> own = namesakes.stream()
                .filter(topic -> given.contains(topic) || before.of(topic).isPresent())
                .toList();
        if (namesakes.size() > 1 && own.size() != 1) {
            throw ProblemCode.INVALID_INPUT.because(namesakes.size() + " topics are called '" + name
                    + "'. Name the one that you mean by its IRI, such as "
                    + namesakes.stream()
                            .limit(3)
                            .map(topic -> release.topic(topic).iri())
                            .collect(joining(" or ")) + ".");
        }
        return own.size() == 1 ? release.topic(own.get(0)) : first;
    }

    private void requireApart(List<Set<Integer>> lists) {
        var seen = new HashSet<Integer>();
        lists.stream()
                .flatMap(Set::stream)
                .filter(topic -> !seen.add(topic))
                .findFirst()
                .ifPresent(topic -> {
                    throw ProblemCode.INVALID_INPUT.because(
                            "'" + label(topic) + "' is to be corrected in two ways at once. Nothing was changed.");
                });
    }

    private static void requireRoom(int corrections) {
        if (corrections > MAX_CORRECTIONS) {
            throw ProblemCode.LIMIT_EXCEEDED.because(
                    "A paper can have at most " + MAX_CORRECTIONS + " corrections in a scheme.");
        }
    }

    private String label(int topic) {
        return release.topic(topic).label();
    }
}

package org.topicary.people;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.topicary.contracts.conference.AgentKind;

/** Links a new record to the known ones. Blocking keys select the few candidates that it is compared with. */
public final class RecordLinker {
    /** The largest block. A key that more records share does not discriminate, and would make matching quadratic. */
    private static final int MAX_SHARING = 200;

    private static final int MAX_PROPOSALS = 3;

    private final Map<String, AgentProfile> profiles = new HashMap<>();
    private final Map<String, Set<String>> index = new HashMap<>();
    private final Set<String> ofThisSource = new HashSet<>();

    /** A known record that may match a new one. */
    public record Candidate(String id, MatchScore likeness) {}

    /** The certain match, if there is one, and the possible matches for clerical review. */
    public record Verdict(Optional<Candidate> same, List<Candidate> doubtful) {}

    /** As a record of its own, or as more about the one with this id. */
    public void hold(String id, AgentProfile profile) {
        profiles.computeIfAbsent(id, first -> new AgentProfile(profile.kind, List.of(), List.of(), List.of()))
                .absorb(profile);
        keys(profile)
                .forEach(key -> index.computeIfAbsent(key, first -> new LinkedHashSet<>())
                        .add(id));
    }

    /** Likewise, for a record of the source that is being matched. */
    public void admit(String id, AgentProfile profile) {
        hold(id, profile);
        requireNonNull(profiles.get(id)).papers.addAll(profile.papers);
        ofThisSource.add(id);
    }

    public void markMergedByEditor(String id) {
        Optional.ofNullable(profiles.get(id)).ifPresent(profile -> profile.mergedByEditor = true);
    }

    public Verdict judge(AgentProfile profile) {
        List<Candidate> alike = keys(profile)
                .map(key -> index.getOrDefault(key, Set.of()))
                .filter(ids -> ids.size() <= MAX_SHARING)
                .flatMap(Set::stream)
                .distinct()
                .map(id -> new Candidate(id, MatchScore.of(requireNonNull(profiles.get(id)), profile)))
                .filter(candidate -> candidate.likeness.certain() || candidate.likeness.score() >= MatchScore.LIKELY)
                .sorted(comparing((Candidate candidate) ->
                                !Collections.disjoint(requireNonNull(profiles.get(candidate.id)).iris, profile.iris))
                        .thenComparing(candidate -> candidate.likeness.score())
                        .reversed())
                .toList();
        // A source that tells two names apart is taken at its word.
        Optional<Candidate> same = alike.stream()
                .filter(candidate -> candidate.likeness.certain()
                        && (candidate.likeness.sameName() || !ofThisSource.contains(candidate.id)))
                .findFirst();
        return new Verdict(
                same,
                alike.stream()
                        .filter(candidate -> !same.map(Candidate::id).equals(Optional.of(candidate.id)))
                        .limit(MAX_PROPOSALS)
                        .toList());
    }

    private static Stream<String> keys(AgentProfile profile) {
        Stream<String> names = profile.kind == AgentKind.PERSON
                ? profile.names.stream().map(PersonNames::words).flatMap(RecordLinker::personKeys)
                : Stream.concat(
                        profile.people.stream().map(member -> "member " + member),
                        profile.organisations.stream()
                                .flatMap(name -> Stream.concat(
                                        name.rareWords(), Stream.of(name.initials(), "named " + name.words()))));
        return Stream.of(profile.iris.stream(), profile.orcids.stream(), profile.mailboxes.stream(), names)
                .flatMap(keys -> keys)
                .map(key -> profile.kind + " " + key);
    }

    /** The blocking keys of a person: the whole name in any order, and each later word with the first initial. */
    private static Stream<String> personKeys(List<String> words) {
        return Stream.concat(
                Stream.of(words.stream().sorted().collect(joining()), String.join("", words)),
                words.stream()
                        .skip(1)
                        .filter(word -> word.length() > 1)
                        .map(word -> words.get(0).charAt(0) + " " + word));
    }
}

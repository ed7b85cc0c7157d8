package org.topicary.conference.directory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.StagingReport.MatchCounts;
import org.topicary.people.AgentProfile;
import org.topicary.people.NameNormaliser;
import org.topicary.people.RecordLinker;

/**
 * Gives a conference's people and organisations their ids. Each record has an id of its own, for good. It gets a held
 * IRI by being merged into that record, so that the machine's merges can be undone like an editor's.
 */
public final class IdAssignment {
    private final String conference;

    private final Set<String> taken;
    private final RecordLinker register = new RecordLinker();
    private final Map<String, String> ids = new LinkedHashMap<>();
    private final List<AgentPair> pairs = new ArrayList<>();
    private final Set<Set<String>> asked = new HashSet<>();
    private final Set<String> roots = new HashSet<>();
    private final Set<String> newRoots = new HashSet<>();
    private final List<Correction> corrections = new ArrayList<>();

    /** A record that keeps its id, and so its IRI and its merges, under another name. */
    public record Correction(String formerName, String name) {}

    /** An id that has been given out. */
    public record Claim(String id, String conference, String key) {}

    public IdAssignment(String conference, Programme programme, ConferenceDirectory directory, List<Claim> claims) {
        this.conference = conference;

        this.taken = claims.stream().map(Claim::id).collect(Collectors.toCollection(HashSet::new));
        directory
                .pairs()
                .forEach(pair ->
                        asked.add(Set.copyOf(List.of(directory.root(pair.kept()), directory.root(pair.other())))));
        for (PublishedConference edition : directory.editions()) {
            PartyProfiles.of(edition.programme()).forEach((key, profile) -> {
                profile.knownAs(directory.addresses().agent(edition.id(key)));
                register.hold(directory.root(edition.id(key)), profile);
            });
        }
        Map<String, AgentProfile> profiles = PartyProfiles.of(programme);
        keepIds(
                programme,
                directory,
                claims.stream()
                        .filter(claim -> claim.conference.equals(conference))
                        .toList());
        ids.forEach((key, id) -> {
            roots.add(directory.root(id));
            register.admit(directory.root(id), requireNonNull(profiles.get(key)));
        });
        directory.pairs().stream()
                .filter(pair -> pair.status() == DuplicateStatus.MERGED
                        && !pair.decidedBy().isEmpty())
                .forEach(pair -> register.markMergedByEditor(directory.root(pair.kept())));
        programme.parties().stream()
                .filter(party -> !ids.containsKey(party.key()))
                .forEach(party -> add(party, requireNonNull(profiles.get(party.key()))));
    }

    /** By the keys of the parties. */
    public Map<String, String> ids() {
        return ids;
    }

    /** The new merges and proposals. */
    public List<AgentPair> pairs() {
        return pairs;
    }

    public List<Correction> corrections() {
        return corrections;
    }

    /** How many of a kind the conference will list, where records that are merged are one. */
    public int distinct(AgentKind kind) {
        return count(roots, kind);
    }

    public MatchCounts counts(AgentKind kind) {
        return new MatchCounts(count(roots, kind) - count(newRoots, kind), (int) pairs.stream()
                .filter(pair ->
                        pair.status() == DuplicateStatus.PROPOSED && pair.kept().startsWith(kind.section()))
                .count());
    }

    /** A record has the id that its key had, or else that of the record which it corrects. */
    private void keepIds(Programme programme, ConferenceDirectory directory, List<Claim> own) {
        Set<String> keys = programme.parties().stream().map(Party::key).collect(Collectors.toSet());
        own.stream().filter(claim -> keys.contains(claim.key)).forEach(claim -> ids.put(claim.key, claim.id));
        var corrected = new RekeyedRecords(
                own.stream().filter(claim -> !keys.contains(claim.key)).toList(),
                directory.find(conference).map(PublishedConference::programme).orElse(null),
                programme);
        for (Party party : programme.parties()) {
            if (!ids.containsKey(party.key())) {
                corrected.take(party).ifPresent(former -> {
                    ids.put(party.key(), former.id());
                    if (!NameNormaliser.fold(former.name()).equals(NameNormaliser.fold(party.name()))) {
                        corrections.add(new Correction(former.name(), party.name()));
                    }
                });
            }
        }
    }

    private static int count(Set<String> agents, AgentKind kind) {
        return (int) agents.stream().filter(id -> id.startsWith(kind.section())).count();
    }

    private void add(Party party, AgentProfile profile) {
        RecordLinker.Verdict verdict = register.judge(profile);
        String plain = party.kind().section() + "/" + NameNormaliser.slug(party.name());
        String id = NameNormaliser.claim(
                verdict.same().isPresent() || taken.contains(plain)
                        ? plain + "-" + NameNormaliser.slug(conference)
                        : plain,
                taken);
        String root = verdict.same().map(RecordLinker.Candidate::id).orElse(id);
        ids.put(party.key(), id);
        register.admit(root, profile);
        roots.add(root);
        verdict.same()
                .ifPresentOrElse(same -> pairs.add(pair(same, id, DuplicateStatus.MERGED)), () -> newRoots.add(id));
        verdict.doubtful().stream()
                .filter(candidate -> asked.add(Set.of(candidate.id(), root)))
                .forEach(candidate -> pairs.add(pair(candidate, root, DuplicateStatus.PROPOSED)));
    }

    private static AgentPair pair(RecordLinker.Candidate held, String other, DuplicateStatus status) {
        return new AgentPair(
                UUID.randomUUID().toString(),
                held.id(),
                other,
                status,
                held.likeness().score(),
                held.likeness().evidence(),
                "");
    }
}

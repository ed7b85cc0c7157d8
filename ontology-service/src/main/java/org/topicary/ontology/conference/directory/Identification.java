package org.topicary.ontology.conference.directory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.StagingReport.MatchCounts;
import org.topicary.ontology.conference.match.Profile;
import org.topicary.ontology.conference.match.Register;
import org.topicary.ontology.conference.programme.Names;
import org.topicary.ontology.conference.programme.Programme;
import org.topicary.ontology.conference.programme.Programme.Party;

/**
 * Gives a conference's people and organisations their ids. Each record has an id of its own, for good. It gets a held
 * IRI by being merged into that record, so that the machine's merges can be undone like an editor's.
 */
public final class Identification {
    private final String conference;

    private final Set<String> taken;
    private final Register register = new Register();
    private final Map<String, String> ids = new LinkedHashMap<>();
    private final List<Pair> pairs = new ArrayList<>();
    private final Set<Set<String>> asked = new HashSet<>();
    private final Set<String> known = new HashSet<>();

    /** An id that has been given out. */
    public record Claim(String id, String conference, String key) {}

    public Identification(String conference, Programme programme, Directory directory, List<Claim> claims) {
        this.conference = conference;

        this.taken = claims.stream().map(Claim::id).collect(Collectors.toCollection(HashSet::new));
        directory
                .pairs()
                .forEach(pair ->
                        asked.add(Set.copyOf(List.of(directory.root(pair.kept()), directory.root(pair.other())))));
        for (Edition edition : directory.editions()) {
            Profile.of(edition.programme()).forEach((key, profile) -> {
                profile.knownAs(directory.addresses().agent(edition.id(key)));
                register.hold(directory.root(edition.id(key)), profile);
            });
        }
        Map<String, Profile> profiles = Profile.of(programme);
        claims.stream()
                .filter(claim -> claim.conference.equals(conference) && profiles.containsKey(claim.key))
                .forEach(claim -> {
                    ids.put(claim.key, claim.id);
                    known.add(claim.id);
                    register.admit(directory.root(claim.id), requireNonNull(profiles.get(claim.key)));
                });
        programme.parties().stream()
                .filter(party -> !ids.containsKey(party.key()))
                .forEach(party -> add(party, requireNonNull(profiles.get(party.key()))));
    }

    /** By the keys of the parties. */
    public Map<String, String> ids() {
        return ids;
    }

    /** The new merges and proposals. */
    public List<Pair> pairs() {
        return pairs;
    }

    public MatchCounts counts(AgentKind kind) {
        return new MatchCounts(
                (int) known.stream().filter(id -> id.startsWith(kind.section())).count(), (int) pairs.stream()
                        .filter(pair -> pair.status() == DuplicateStatus.PROPOSED
                                && pair.kept().startsWith(kind.section()))
                        .count());
    }

    private void add(Party party, Profile profile) {
        Register.Verdict verdict = register.judge(profile);
        String plain = party.kind().section() + "/" + Names.slug(party.name());
        String id = Names.claim(
                verdict.same().isPresent() || taken.contains(plain) ? plain + "-" + Names.slug(conference) : plain,
                taken);
        String root = verdict.same().map(Register.Candidate::id).orElse(id);
        ids.put(party.key(), id);
        register.admit(root, profile);
        verdict.same().ifPresent(same -> {
            known.add(id);
            pairs.add(pair(same, id, DuplicateStatus.MERGED));
        });
        verdict.doubtful().stream()
                .filter(candidate -> asked.add(Set.of(candidate.id(), root)))
                .forEach(candidate -> pairs.add(pair(candidate, root, DuplicateStatus.PROPOSED)));
    }

    private static Pair pair(Register.Candidate held, String other, DuplicateStatus status) {
        return new Pair(
                UUID.randomUUID().toString(),
                held.id(),
                other,
                status,
                held.likeness().score(),
                held.likeness().evidence(),
                "");
    }
}

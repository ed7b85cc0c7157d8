package org.topicary.conference.directory;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.conference.programme.RowKey;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.people.NameNormaliser;
import org.topicary.people.PersonNames;
import org.topicary.people.PersonNames.Fit;

/**
 * Finds the records of a conference that come again under another key, as they do when a name is corrected. Only records
 * that the new upload lacks are candidates, and each is taken once.
 */
final class RekeyedRecords {
    private static final LevenshteinDistance TWO_SLIPS = new LevenshteinDistance(2);

    /** Shorter names of organisations are acronyms, in which one letter makes another. */
    private static final int MIN_SLIP_LENGTH = 8;

    private final Map<String, List<Former>> bySign = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Set<String>> newSigns;

    /** A record as it was last published. */
    record Former(String id, String name, Set<String> signs) {}

    /** Of a conference that has been withdrawn only the claims are left, whose keys have a person's number and name. */
    RekeyedRecords(List<IdAssignment.Claim> orphans, @Nullable Programme before, Programme now) {
        this.newSigns = signs(now);
        Map<String, Set<String>> oldSigns = before == null ? Map.of() : signs(before);
        Map<String, String> names =
                before == null ? Map.of() : before.parties().stream().collect(toMap(Party::key, Party::name));
        for (IdAssignment.Claim claim : orphans) {
            Optional.ofNullable(names.get(claim.key()))
                    .map(name -> new Former(claim.id(), name, requireNonNull(oldSigns.get(claim.key()))))
                    .or(() -> RowKey.numbered(claim.key())
                            .map(key -> new Former(claim.id(), key.name(), Set.of(Sign.NUMBER.of(key.mark())))))
                    .ifPresent(former ->
                            former.signs.forEach(sign -> bySign.computeIfAbsent(sign, first -> new ArrayList<>())
                                    .add(former)));
        }
    }

    /** What a record has besides its name. */
    private enum Sign {
        NUMBER,
        MAILBOX,
        ORCID,
        PAPER,
        MEMBER;

        String of(String value) {
            return this + " " + value;
        }

        boolean isAmong(Set<String> signs) {
            return signs.stream().anyMatch(sign -> sign.startsWith(this + " "));
        }
    }

    /** Empty unless exactly one fits. */
    Optional<Former> take(Party party) {
        Set<String> signs = requireNonNull(newSigns.get(party.key()));
        List<Former> fitting = signs.stream()
                .flatMap(sign -> bySign.getOrDefault(sign, List.of()).stream())
                .distinct()
                .filter(former -> former.id.startsWith(party.kind().section())
                        && !taken.contains(former.id)
                        && isCorrectedBy(former, party, signs))
                .toList();
        if (fitting.size() != 1) {
            return Optional.empty();
        }
        taken.add(fitting.get(0).id);
        return Optional.of(fitting.get(0));
    }

    private static boolean isCorrectedBy(Former former, Party party, Set<String> signs) {
        if (party.kind() == AgentKind.ORGANISATION) {
            return oneSlipApart(NameNormaliser.fold(former.name), NameNormaliser.fold(party.name()));
        }
        Set<String> shared = signs.stream().filter(former.signs::contains).collect(toSet());
        if (Sign.ORCID.isAmong(signs) && Sign.ORCID.isAmong(former.signs)) {
            return Sign.ORCID.isAmong(shared);
        }
        Fit fit = PersonNames.fit(former.name, party.name());
        boolean mailbox = Sign.MAILBOX.isAmong(shared);
        return fit.atLeast(mailbox ? Fit.INITIAL : Fit.NEAR) || (mailbox && Sign.NUMBER.isAmong(shared));
    }

    /** One letter, or two that have changed places. */
    private static boolean oneSlipApart(String one, String other) {
        int slips = TWO_SLIPS.apply(one, other);
        return one.length() >= MIN_SLIP_LENGTH
                && (slips == 1
                        || (slips == 2
                                && Arrays.equals(
                                        one.chars().sorted().toArray(),
                                        other.chars().sorted().toArray())));
    }

    /** By the keys of the parties. */
    private static Map<String, Set<String>> signs(Programme programme) {
        var signs = new HashMap<String, Set<String>>();
        for (Party party : programme.parties()) {
            var own = new HashSet<String>();
            if (party.kind() == AgentKind.PERSON) {
                RowKey.numbered(party.key()).ifPresent(key -> own.add(Sign.NUMBER.of(key.mark())));
                party.mailboxes().forEach(mailbox -> own.add(Sign.MAILBOX.of(mailbox)));
                party.orcid().ifPresent(orcid -> own.add(Sign.ORCID.of(orcid)));
            }
            signs.put(party.key(), own);
        }
        Map<String, String> names =
                programme.parties().stream().collect(toMap(Party::key, party -> NameNormaliser.fold(party.name())));
        for (Programme.Article paper : programme.papers()) {
            paper.authors().stream()
                    .flatMap(author -> Stream.concat(Stream.of(author.person()), author.organisations().stream()))
                    .forEach(party -> requireNonNull(signs.get(party)).add(Sign.PAPER.of(paper.key())));
        }
        programme
                .affiliations()
                .forEach(affiliation -> requireNonNull(signs.get(affiliation.organisation()))
                        .add(Sign.MEMBER.of(requireNonNull(names.get(affiliation.person())))));
        return signs;
    }
}

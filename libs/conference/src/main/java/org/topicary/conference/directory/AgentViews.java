package org.topicary.conference.directory;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.directory.ConferenceDirectory.Mention;
import org.topicary.conference.programme.Programme.Affiliation;
import org.topicary.conference.programme.Programme.Party;
import org.topicary.contracts.conference.Agent;
import org.topicary.contracts.conference.AgentKind;
import org.topicary.contracts.conference.AgentPage;
import org.topicary.contracts.conference.AgentSummary;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.Duplicate.DuplicateSide;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.conference.DuplicatePage;
import org.topicary.contracts.query.Page;
import org.topicary.people.NameNormaliser;
import org.topicary.scheme.Iris;

/** Answers about people and organisations, across all conferences. */
public record AgentViews(ConferenceDirectory directory) {
    private static final int MAX_CONTEXT = 6;

    /** Those whose name has all the words, who took part in the conference, and who wrote on one of the topics. */
    public AgentPage search(
            AgentKind kind,
            @Nullable String name,
            @Nullable String conference,
            @Nullable Set<String> topics,
            Page page) {
        List<String> words = NameNormaliser.words(requireNonNullElse(name, ""));
        PublishedConference only = conference == null ? null : directory.edition(conference);
        var found = new ArrayList<AgentSummary>();
        for (String id : directory.agents()) {
            List<Mention> mentions = directory.mentions(id).stream()
                    .filter(mention -> mention.party().kind() == kind
                            && (only == null || mention.edition().name().equals(only.name())))
                    .toList();
            if (mentions.stream()
                    .anyMatch(mention -> words.isEmpty()
                            || words.stream()
                                    .allMatch(
                                            NameNormaliser.fold(mention.party().name())::contains))) {
                int papers = (int) mentions.stream()
                        .flatMap(mention -> mention
                                .edition()
                                .papersOf(mention.party().key())
                                .stream()
                                .filter(paper ->
                                        topics == null || mention.edition().isAbout(paper, topics))
                                .map(paper -> List.of(mention.edition().name(), paper.key())))
                        .distinct()
                        .count();
                if (topics == null || papers > 0) {
                    found.add(new AgentSummary(
                            Iris.slug(id), directory.addresses().agent(id), name(id, directory.mentions(id)), papers));
                }
            }
        }
        found.sort(comparingInt(AgentSummary::papers).reversed().thenComparing(AgentSummary::id));
        List<String> beingTagged = (only == null ? directory.editions() : List.of(only))
                .stream()
                        .filter(edition -> topics != null && edition.beingTagged())
                        .map(PublishedConference::name)
                        .toList();
        return new AgentPage(page.cut(found), found.size(), page.next(found.size()), beingTagged);
    }

    public Agent agent(AgentKind kind, String slug) {
        String id = directory.agent(kind, slug);
        List<Mention> mentions = directory.mentions(id);
        List<Party> parties = mentions.stream().map(Mention::party).toList();
        String name = name(id, mentions);
        List<Agent.Participation> history = mentions.stream()
                .collect(groupingBy(
                        Mention::edition,
                        LinkedHashMap::new,
                        Collectors.mapping(mention -> mention.party().key(), Collectors.toList())))
                .entrySet()
                .stream()
                .map(keys -> participation(keys.getKey(), keys.getValue()))
                .toList();
        return new Agent(
                kind,
                Iris.slug(id),
                directory.addresses().agent(id),
                name,
                parties.stream()
                        .map(Party::name)
                        .filter(other -> !other.equals(name))
                        .distinct()
                        .toList(),
                parties.stream()
                        .map(Party::homepage)
                        .filter(address -> !address.isEmpty())
                        .reduce((earlier, later) -> later)
                        .orElse(null),
                parties.stream()
                        .flatMap(party -> party.sameAs().stream())
                        .distinct()
                        .toList(),
                history);
    }

    /** A proposal is left out once another decision has settled it, and any pair once a side is no longer published. */
    public DuplicatePage duplicates(DuplicateStatus status, @Nullable AgentKind kind, Page page) {
        Set<Set<String>> settled = directory.pairs().stream()
                .filter(pair -> pair.status() == DuplicateStatus.DISTINCT)
                .map(this::roots)
                .collect(Collectors.toCollection(HashSet::new));
        List<AgentPair> pairs = directory.pairs().stream()
                .filter(pair -> pair.status() == status && (kind == null || kind(pair) == kind))
                .filter(pair -> Stream.of(pair.kept(), pair.other())
                        .noneMatch(id -> directory.mentions(directory.root(id)).isEmpty()))
                .filter(pair -> status == DuplicateStatus.MERGED
                        || (roots(pair).size() == 2
                                && (status == DuplicateStatus.DISTINCT || settled.add(roots(pair)))))
                .sorted(
                        status == DuplicateStatus.PROPOSED
                                ? comparingDouble(AgentPair::score).reversed()
                                : comparing((AgentPair pair) -> pair.decidedBy().isEmpty()))
                .toList();
        return new DuplicatePage(
                page.cut(pairs).stream().map(this::duplicate).toList(), pairs.size(), page.next(pairs.size()));
    }

    public Duplicate duplicate(AgentPair pair) {
        boolean merged = pair.status() == DuplicateStatus.MERGED;
        String kept = directory.root(pair.kept());
        String other = merged ? pair.other() : directory.root(pair.other());
        Map<Boolean, List<Mention>> sides = Stream.concat(
                        directory.mentions(kept).stream(), directory.mentions(other).stream())
                .distinct()
                .collect(Collectors.partitioningBy(mention -> directory.isMergedInto(mention.id(), other)));
        return new Duplicate(
                pair.id(),
                kind(pair),
                side(kept, sides.getOrDefault(false, List.of())),
                side(other, sides.getOrDefault(true, List.of())),
                pair.status(),
                pair.score(),
                pair.evidence(),
                ConferenceViews.given(pair.decidedBy()));
    }

    private Agent.Participation participation(PublishedConference edition, List<String> keys) {
        return new Agent.Participation(
                edition.name(),
                edition.programme().conference().title(),
                edition.year(),
                new ConferenceViews(directory).appointments(edition, post -> keys.contains(post.person())),
                directory.names(edition, keys.stream().flatMap(key -> edition.employers(key).stream())),
                directory.names(edition, members(edition, keys)),
                keys.stream()
                        .flatMap(key -> edition.papersOf(key).stream())
                        .map(ConferenceViews::name)
                        .distinct()
                        .toList());
    }

    private DuplicateSide side(String id, List<Mention> mentions) {
        List<String> context = mentions.stream()
                .flatMap(mention -> Stream.concat(
                                mention.edition().employers(mention.party().key()).stream(),
                                members(
                                        mention.edition(),
                                        List.of(mention.party().key())))
                        .map(key -> mention.edition().party(key).name()))
                .distinct()
                .toList();
        return new DuplicateSide(
                Iris.slug(id),
                name(id, mentions),
                mentions.stream()
                        .map(mention -> mention.edition().name())
                        .distinct()
                        .toList(),
                context.stream().limit(MAX_CONTEXT).toList(),
                context.size());
    }

    private Set<String> roots(AgentPair pair) {
        return Set.copyOf(List.of(directory.root(pair.kept()), directory.root(pair.other())));
    }

    private static Stream<String> members(PublishedConference edition, List<String> organisations) {
        return edition.programme().affiliations().stream()
                .filter(affiliation -> organisations.contains(affiliation.organisation()))
                .map(Affiliation::person);
    }

    /** That of the record whose IRI it is, or else the earliest. */
    private static String name(String id, List<Mention> mentions) {
        return mentions.stream()
                .min(comparing(mention -> !mention.id().equals(id)))
                .map(mention -> mention.party().name())
                .orElse(Iris.slug(id));
    }

    private static AgentKind kind(AgentPair pair) {
        return pair.kept().startsWith(AgentKind.PERSON.section()) ? AgentKind.PERSON : AgentKind.ORGANISATION;
    }
}

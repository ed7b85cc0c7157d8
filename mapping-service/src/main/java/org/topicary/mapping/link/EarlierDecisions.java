package org.topicary.mapping.link;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MatchRelation;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.database.Database;

/** What a decision takes the place of. It is read in the decision's transaction, once the mapping is locked. */
record EarlierDecisions(Map<String, MappingLink> byId) {
    private static final int NAMED = 5;

    /** The links with these ids, whatever their status. */
    static Uni<EarlierDecisions> read(Mutiny.Session session, Stream<String> ids) {
        return Database.rows(
                        session,
                        MappingLink.class,
                        "select " + LinkRows.AS_JSON
                                + " from link where id in (select jsonb_array_elements_text(cast(cast(?1 as text) as jsonb)))",
                        Json.write(ids.toList()))
                .map(links -> new EarlierDecisions(links.stream().collect(toMap(MappingLink::id, link -> link))));
    }

    /** Refuses an editor who has seen the link with another standing. */
    void expect(String id, @Nullable String seen) {
        String standing =
                Optional.ofNullable(byId.get(id)).map(MappingLink::standing).orElse(MappingLink.ABSENT);
        if (seen != null && !seen.replace('_', '-').equalsIgnoreCase(standing)) {
            throw ProblemCode.CONFLICT.because(
                    "The link is " + standing + " now, and not " + seen + ". Nothing was changed. Look at it again.");
        }
    }

    Optional<MatchRelation> acceptedRelation(String id) {
        return Optional.ofNullable(byId.get(id))
                .filter(link -> link.status() == LinkStatus.ACCEPTED)
                .map(MappingLink::relation);
    }

    /** Which editors' decisions these links overturn, if any. */
    Optional<String> noteOn(MappingKey pair, List<MappingLink> stated) {
        List<String> overturned = stated.stream()
                .flatMap(link -> overturnedBy(pair, link))
                .distinct()
                .toList();
        return overturned.isEmpty()
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "Earlier decisions that were replaced: %,d. %s%s.",
                        overturned.size(),
                        overturned.stream().limit(NAMED).collect(joining("; ")),
                        overturned.size() > NAMED ? "; and others" : ""));
    }

    private Stream<String> overturnedBy(MappingKey pair, MappingLink link) {
        Stream<String> same = Stream.ofNullable(byId.get(link.id()))
                .filter(old -> old.decidedAt() != null && !old.standing().equals(link.standing()))
                .map(old -> "'" + link.source().label() + "' to "
                        + (link.target() == null
                                ? "nothing"
                                : "'" + link.target().label() + "'") + " was " + old.standing() + ", and is "
                        + link.standing());
        Stream<String> unmatched = acceptedRelation(pair.linkId(link.source(), null)).stream()
                .filter(none -> link.target() != null && link.status() == LinkStatus.ACCEPTED)
                .map(none -> "'" + link.source().label() + "' had no counterpart");
        return Stream.concat(same, unmatched);
    }
}

package org.topicary.feedback.opinion;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.Json;
import org.topicary.contracts.feedback.RatedSubject;
import org.topicary.contracts.feedback.Tally;
import org.topicary.contracts.feedback.Verdict;
import org.topicary.platform.database.Database;

/** Counts ratings. They are counted when they are asked for, so no counter can drift. */
final class Tallies {
    private Tallies() {}

    static Uni<List<Tally>> around(Mutiny.Session session, String scheme, List<String> iris, String caller) {
        return Database.rows(session, """
                select max(subject),
                       count(*) filter (where verdict = 'CORRECT'),
                       count(*) filter (where verdict = 'INCORRECT'),
                       count(*) filter (where verdict = 'COMPLICATED'),
                       max(verdict) filter (where author_id = ?3)
                from contribution where scheme = ?1 and (topic_iri in (?2) or parent_iri in (?2))
                group by slot order by min(created_at)""", scheme, iris, caller)
                .map(rows -> rows.stream()
                        .map(row -> new Tally(
                                Json.read((String) row[0], RatedSubject.class),
                                count(row[1]),
                                count(row[2]),
                                count(row[3]),
                                row[4] == null ? null : Verdict.valueOf((String) row[4])))
                        .toList());
    }

    static Uni<List<Flags.Vote>> votes(Mutiny.Session session, String scheme) {
        return Database.rows(
                        session,
                        "select topic_iri, author_id, verdict from contribution where scheme = ?1 and kind = 'RATING'",
                        scheme)
                .map(rows -> rows.stream()
                        .map(row -> new Flags.Vote(
                                (String) row[0], (String) row[1], row[2].equals(Verdict.INCORRECT.name())))
                        .toList());
    }

    private static int count(Object value) {
        return ((Number) value).intValue();
    }
}

package org.topicary.feedback.opinion;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.feedback.Tally;
import org.topicary.platform.database.Database;

/** Counts ratings. They are counted when they are asked for, so no counter can drift. */
final class Tallies {
    private Tallies() {}

    static Uni<List<Tally>> around(Mutiny.Session session, String scheme, List<String> iris, String caller) {
        return Database.rows(session, Tally.class, """
                select max(subject) as subject,
                       count(*) filter (where verdict = 'CORRECT') as correct,
                       count(*) filter (where verdict = 'INCORRECT') as incorrect,
                       count(*) filter (where verdict = 'COMPLICATED') as complicated,
                       max(verdict) filter (where author_id = ?3) as mine,
                       max(text) filter (where author_id = ?3) as my_comment,
                       coalesce(max(revision) filter (where author_id = ?3), 0) as my_revision
                from contribution where scheme = ?1 and (topic_iri in (?2) or parent_iri in (?2))
                group by slot order by min(created_at)""", scheme, iris, caller);
    }

    static Uni<List<Flags.Vote>> votes(Mutiny.Session session, String scheme) {
        return Database.rows(
                session,
                Flags.Vote.class,
                "select topic_iri, author_id as author, verdict = 'INCORRECT' as negative from contribution where scheme = ?1 and kind = 'RATING'",
                scheme);
    }
}

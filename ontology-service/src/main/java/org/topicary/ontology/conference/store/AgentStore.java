package org.topicary.ontology.conference.store;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.conference.directory.AgentPair;
import org.topicary.conference.directory.IdAssignment;
import org.topicary.contracts.Json;
import org.topicary.platform.database.Database;

/** Stores the ids of people and organisations, and the pairs of duplicates among them. */
public final class AgentStore {
    private AgentStore() {}

    public static Uni<List<IdAssignment.Claim>> claims(Mutiny.Session session) {
        return Database.rows(
                session, IdAssignment.Claim.class, "select id, conference, key from conference_agent order by id");
    }

    /** The id of a corrected record goes to its new key. */
    public static Uni<Integer> claim(Mutiny.Session session, String conference, Map<String, String> ids) {
        return Database.update(
                session,
                "insert into conference_agent select value, ?1, key from json_each_text(cast(cast(?2 as text) as json)) on conflict (id) do update set key = excluded.key",
                conference,
                Json.write(ids));
    }

    /** New pairs, or new states of stored ones. */
    public static Uni<Integer> put(Mutiny.Session session, List<AgentPair> pairs) {
        return Database.update(session, """
            insert into duplicate
            select * from json_to_recordset(cast(cast(?1 as text) as json)) as p(id text, kept text, other text, status text, score double precision, evidence text, "decidedBy" text)
            on conflict (id) do update set kept = excluded.kept, other = excluded.other, status = excluded.status, decided_by = excluded.decided_by, changed_at = now()""", Json.write(pairs));
    }
}

package org.topicary.mapping.link;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.Json;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingRun;
import org.topicary.platform.database.Database;

/** The links of one run, ready to take the place of the last run's. Decided links keep their decisions, and get new scores. */
public final class RunResults {
    private final MappingKey pair;
    private final LinkRows rows;
    private final MappingRun run;

    public RunResults(ReleasePair ends, List<MappingLink> links, MappingRun run) {
        this.pair = ends.pair();
        this.rows = new LinkRows(ends, links);
        this.run = run;
    }

    public Uni<MappingRun> store(Mutiny.Session session) {
        return Database.update(
                        session,
                        "insert into mapping (source, target, last_run) values (?1, ?2, ?3) on conflict (source, target) do update set last_run = ?3",
                        pair.source(),
                        pair.target(),
                        Json.write(run))
                .call(() -> update(
                        session,
                        "delete from link where source = ?1 and target = ?2 and status in ('CANDIDATE', 'PROPOSED')"))
                .call(() -> update(session, "update link set rank = null where source = ?1 and target = ?2"))
                .call(() -> rows.put(session, "score = excluded.score, rank = excluded.rank, facets = excluded.facets"))
                // An editor may have settled a class while the run was going on.
                .call(() -> LinkDecisions.withdrawOverruled(session, pair))
                .replaceWith(run);
    }

    private Uni<Integer> update(Mutiny.Session session, String sql) {
        return Database.update(session, sql, pair.source(), pair.target());
    }
}

package org.topicary.mapping.link;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.Json;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.platform.database.Database;

/**
 * Links on their way into the table, and out of it. They travel as JSON, since a run writes tens of thousands in one
 * transaction and a statement for each would take minutes.
 */
final class LinkRows {
    /** A row of {@code link} as a {@link MappingLink}. */
    static final String AS_JSON = """
cast(json_build_object(
    'id', id, 'source', json_build_object('iri', source_iri, 'id', source_id, 'label', source_label),
    'target', case when target_iri is not null
        then json_build_object('iri', target_iri, 'id', target_id, 'label', target_label) end,
    'relation', relation, 'status', status, 'score', score, 'rank', rank, 'facets', facets,
    'decidedAt', decided_at, 'stale', stale) as text)
""";

    private static final String INSERT = """
insert into link
select id, ?1, ?2, ?3, source->>'iri', source->>'id', source->>'label',
    ?4, target->>'iri', target->>'id', target->>'label', relation, status, score, rank, facets
from jsonb_to_recordset(cast(cast(?5 as text) as jsonb)) as given(
    id text, source jsonb, target jsonb, relation text, status text, score float8, rank int, facets jsonb)
on conflict (id) do update set
""";
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|u0000)");
    private static final int CHUNK = 2000;

    private final ReleasePair ends;
    private final List<String> chunks;

    /** The work of writing the JSON is done here, and so not inside a transaction. */
    LinkRows(ReleasePair ends, List<MappingLink> links) {
        this.ends = ends;
        this.chunks = IntStream.iterate(0, start -> start < links.size(), start -> start + CHUNK)
                .mapToObj(start -> json(links.subList(start, Math.min(links.size(), start + CHUNK))))
                .toList();
    }

    /** The assignments say what becomes of a link that is there already. */
    Uni<?> put(Mutiny.Session session, String assignments) {
        return Database.each(
                chunks,
                chunk -> Database.update(
                        session,
                        INSERT + assignments,
                        ends.source().scheme(),
                        ends.target().scheme(),
                        ends.sourceRelease().version(),
                        ends.targetRelease().version(),
                        chunk));
    }

    /** PostgreSQL cannot store a null character, so it becomes a space. Escapes are read in turn, since one may be a backslash. */
    static String json(Object value) {
        return ESCAPE.matcher(Json.write(value))
                .replaceAll(escape -> escape.group().endsWith("0") ? " " : "$0");
    }
}

package org.topicary.classifier.collection;

import static java.util.stream.Collectors.groupingBy;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ArrayUtils;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.Json;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.database.Database;

/** What is done to the table of papers from more than one place. */
public final class PaperRows {
    private static final int CHUNK = 2000;

    interface Keyed {
        long key();
    }

    private record Called(String name, long key) {}

    private PaperRows() {}

    /** Reads a collection in order and in chunks, and blocks. The selection follows the key, and calls the table p. */
    static <T extends Keyed> void forEach(
            Database database,
            UUID collection,
            Class<T> type,
            String selection,
            Consumer<List<T>> chunks,
            Object... parameters) {
        forEach(database, collection, type, selection, "true", CHUNK, chunks, parameters);
    }

    /** The parameters are numbered from ?3. */
    static <T extends Keyed> void forEach(
            Database database,
            UUID collection,
            Class<T> type,
            String selection,
            String condition,
            int chunk,
            Consumer<List<T>> chunks,
            Object... parameters) {
        String sql = "select p.key, " + selection + " where p.collection = ?1 and p.key > ?2 and " + condition
                + " order by p.key limit " + chunk;
        long after = 0;
        while (true) {
            List<T> rows = database.rows(type, sql, ArrayUtils.addAll(new Object[] {collection, after}, parameters));
            if (rows.isEmpty()) {
                return;
            }
            chunks.accept(rows);
            after = rows.get(rows.size() - 1).key();
        }
    }

    /** So that what is derived from the papers is made anew. */
    public static Uni<Integer> changed(Mutiny.Session session, UUID collection, int more) {
        return Database.update(
                session,
                "update collection set revision = revision + 1, paper_count = paper_count + ?2 where id = ?1",
                collection,
                more);
    }

    /** Of the papers with these ids, DOIs or keys. It fails if a name fits no paper, or several. */
    public static Uni<List<Long>> keysOf(Mutiny.Session session, UUID collection, List<String> names) {
        return Database.rows(session, Called.class, """
                        select distinct name, key from json_array_elements_text(cast(cast(?2 as text) as json)) as name, lateral (
                            select key, collection from paper where lower(paper ->> 'id') = lower(name)
                            union all select key, collection from paper where lower(paper ->> 'doi') = lower(name)
                            union all select key, collection from paper
                            where key = case when name ~ '^#[0-9]+$' and length(name) < 20 then cast(substr(name, 2) as bigint) end
                            offset 0) as called
                        where collection = ?1 order by key""", collection, Json.write(names))
                .map(rows -> rows.stream()
                        .collect(groupingBy(Called::name, Collectors.mapping(Called::key, Collectors.toList()))))
                .map(keys -> names.stream()
                        .map(name -> onlyKey(name, keys.getOrDefault(name, List.of())))
                        .toList());
    }

    private static long onlyKey(String name, List<Long> keys) {
        if (keys.isEmpty()) {
            throw ProblemCode.NOT_FOUND.because("The collection has no paper '" + name + "'.");
        } else if (keys.size() > 1) {
            throw ProblemCode.CONFLICT.because("'" + name + "' names " + keys.size()
                    + " papers. Name those that you mean by their keys, such as '#" + keys.get(0)
                    + "', which the list of papers gives.");
        }
        return keys.get(0);
    }
}

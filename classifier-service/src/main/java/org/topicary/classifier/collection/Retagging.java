package org.topicary.classifier.collection;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.classifier.classify.Taggers;
import org.topicary.contracts.Json;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Paper;
import org.topicary.platform.database.Database;
import org.topicary.platform.job.JobRun;

/** Brings the tags of a collection's stored papers up to the current release. It can be stopped at any point, and goes on from there. */
@Singleton
final class Retagging {
    private static final String JOIN = "from paper p left join paper_tags t on t.paper = p.key and t.scheme = ?3";
    private static final String STALE = "(t.paper is null or t.mode <> ?4 or t.release < ?5 or t.edition <> p.edition)";
    private static final String STALE_PAPERS = JOIN + " where p.collection = ?1 and p.key > ?2 and " + STALE;

    private final Database database;
    private final Taggers taggers;
    private final ConferenceTopics conferences;

    private record Stale(long key, int edition, Paper paper) implements PaperRows.Keyed {}

    private record Tagged(long paper, int edition, String tags) {}

    Retagging(Database database, Taggers taggers, ConferenceTopics conferences) {
        this.conferences = conferences;
        this.database = database;
        this.taggers = taggers;
    }

    /** With every scheme that the collection has. It blocks, and gives their taggers. */
    List<CollectionTagger> run(UUID collection, JobRun job) {
        var used = new ArrayList<CollectionTagger>();
        for (Taggings.Wanted wanted : Taggings.of(database, collection)) {
            var tagger = CollectionTagger.of(taggers, wanted.scheme(), wanted.mode());
            if (tagger.release() > wanted.release()) {
                tag(collection, tagger, job);
            }
            used.add(tagger);
        }
        return used;
    }

    /** Marks the tagging as up to date, unless another job has brought more papers meanwhile. */
    static Uni<Integer> settle(Mutiny.Session session, UUID collection, CollectionTagger tagger) {
        return Database.update(
                session,
                "update tagging set release = ?5 where collection = ?1 and scheme = ?3 and mode = ?4 and release < ?5 and not exists (select "
                        + STALE_PAPERS + ")",
                collection,
                0L,
                tagger.scheme(),
                tagger.mode().name(),
                tagger.release());
    }

    private void tag(UUID collection, CollectionTagger tagger, JobRun job) {
        String scheme = tagger.scheme();
        String mode = tagger.mode().name();
        int release = tagger.release();
        long total = database.first(
                        Long.class, "select count(*) " + STALE_PAPERS, collection, 0L, scheme, mode, release)
                .orElseThrow();
        var done = new AtomicLong();
        PaperRows.forEach(
                database,
                collection,
                Stale.class,
                "p.edition, cast(p.paper as text) " + JOIN,
                STALE,
                CollectionTagger.CHUNK,
                rows -> store(
                        rows,
                        tagger,
                        tagger.classify(
                                rows.stream().map(Stale::paper).toList(), job, done.getAndAdd(rows.size()), total)),
                scheme,
                mode,
                release);
        database.await(
                session -> PaperRows.changed(session, collection, 0).chain(() -> settle(session, collection, tagger)));
    }

    private void store(List<Stale> rows, CollectionTagger tagger, List<Classification> results) {
        String json = Json.write(IntStream.range(0, rows.size())
                .mapToObj(i -> new Tagged(rows.get(i).key, rows.get(i).edition, CollectionTagger.tags(results.get(i))))
                .toList());
        database.await(session -> Database.update(
                        session, """
                insert into paper_tags
                select p.key, ?2, ?3, ?4, s.edition, s.tags
                from json_to_recordset(cast(cast(?1 as text) as json)) as s(paper bigint, edition integer, tags text) join paper p on p.key = s.paper
                for key share of p
                on conflict (paper, scheme) do update set mode = excluded.mode, release = excluded.release, edition = excluded.edition, tags = excluded.tags
                where paper_tags.release <= excluded.release and paper_tags.edition <= excluded.edition""", json, tagger.scheme(), tagger.mode().name(), tagger.release())
                .call(() -> conferences.announce(session, rows.get(0).key, results)));
    }
}

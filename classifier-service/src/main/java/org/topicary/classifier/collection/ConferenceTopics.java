package org.topicary.classifier.collection;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.correction.Correction;
import org.topicary.contracts.event.EventType;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.correction.PaperCorrections;

/** Sends the topics of a conference's papers back to it, whenever they are tagged or corrected. Those of other collections stay private. */
@Singleton
public final class ConferenceTopics {
    private final Outbox outbox;

    private record Row(
            long key, String publication, @Nullable List<Correction> corrections) {}

    ConferenceTopics(Outbox outbox) {
        this.outbox = outbox;
    }

    /** For each of the papers what the tagger gave it. One that has gone is of an earlier publication of the conference. */
    public Uni<?> announce(Mutiny.Session session, List<Long> papers, List<Classification> results, Snapshot release) {
        return Database.rows(session, Row.class, """
                        select p.key, c.publication, k.corrections
                        from conference_collection c join paper p on p.collection = c.collection
                        left join paper_corrections k on k.paper = p.key and k.scheme = c.scheme and k.latest
                        where p.key in (?1) and c.scheme = ?2 order by p.key""", papers, results.get(0).scheme())
                .chain(rows -> Database.each(
                        rows,
                        row -> outbox.add(
                                session,
                                EventType.PAPER_CLASSIFIED,
                                Publication.SUBJECT + row.publication,
                                new PaperCorrections(requireNonNullElse(row.corrections, List.of()), release)
                                        .applyTo(results.get(papers.indexOf(row.key))))));
    }
}

package org.topicary.classifier.report;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.corpus.Corpus;
import org.topicary.analytics.corpus.IndexedVolume;
import org.topicary.analytics.report.VolumeSummary.Choices;
import org.topicary.contracts.Json;
import org.topicary.platform.database.Database;

/** What editors have ticked and declined, volume by volume. */
final class ReportSubmissions {
    private final Map<String, Submitted> latest = new HashMap<>();

    private record Submitted(long id, List<String> ticked, List<String> declined, Instant at) {}

    private ReportSubmissions(List<SubmissionRow> oldestFirst) {
        oldestFirst.forEach(row -> latest.put(
                row.volume,
                new Submitted(
                        row.id,
                        List.of(Json.read(row.ticked, String[].class)),
                        List.of(Json.read(row.declined, String[].class)),
                        row.submittedAt.truncatedTo(ChronoUnit.MILLIS))));
    }

    static Uni<ReportSubmissions> of(Mutiny.Session session, UUID collection, String scheme) {
        return Database.list(
                        session,
                        SubmissionRow.class,
                        "from SubmissionRow where collection = ?1 and scheme = ?2 order by id",
                        collection,
                        scheme)
                .map(ReportSubmissions::new);
    }

    static Uni<Void> add(
            Mutiny.Session session, UUID collection, @Nullable String volume, String scheme, Choices choices) {
        return session.persist(new SubmissionRow(collection, requireNonNullElse(volume, ""), scheme, choices));
    }

    /** The number of the volume's latest submission, or 0. */
    long latest(@Nullable String volume) {
        Submitted own = latest.get(requireNonNullElse(volume, ""));
        return own == null ? 0 : own.id;
    }

    @Nullable
    Instant at(@Nullable IndexedVolume book) {
        Submitted own = latest.get(name(book));
        return own == null ? null : own.at;
    }

    /** The volume's own if there are any. Else, for each topic, the latest earlier edition that had a say on it decides. */
    Choices choices(Corpus corpus, @Nullable IndexedVolume book) {
        Submitted own = latest.get(name(book));
        if (own != null) {
            return new Choices(Set.copyOf(own.ticked), Set.copyOf(own.declined), true);
        } else if (book == null || latest.isEmpty()) {
            return Choices.NONE;
        }
        var ticked = new HashSet<String>();
        var declined = new HashSet<String>();
        corpus.shelf(book.volume().kind()).before(book).stream()
                .flatMap(earlier -> Stream.ofNullable(latest.get(name(earlier))))
                .forEach(submitted -> {
                    submitted.ticked.stream()
                            .filter(iri -> !declined.contains(iri))
                            .forEach(ticked::add);
                    submitted.declined.stream()
                            .filter(iri -> !ticked.contains(iri))
                            .forEach(declined::add);
                });
        return new Choices(ticked, declined, false);
    }

    private static String name(@Nullable IndexedVolume book) {
        return book == null ? "" : book.volume().name();
    }
}

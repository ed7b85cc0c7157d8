package org.topicary.classifier.report;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import java.time.Instant;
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

    private record Submitted(long id, String volume, List<String> ticked, List<String> declined, Instant at) {}

    private ReportSubmissions(List<Submitted> oldestFirst) {
        oldestFirst.forEach(submitted -> latest.put(submitted.volume, submitted));
    }

    static Uni<ReportSubmissions> of(Mutiny.Session session, UUID collection, String scheme) {
        return Database.rows(
                        session,
                        Submitted.class,
                        "select id, volume, ticked, declined, cast(extract(epoch from submitted_at) * 1000 as bigint) from submission where collection = ?1 and scheme = ?2 order by id",
                        collection,
                        scheme)
                .map(ReportSubmissions::new);
    }

    static Uni<Integer> add(
            Mutiny.Session session, UUID collection, @Nullable String volume, String scheme, Choices choices) {
        return Database.update(
                session,
                "insert into submission (collection, volume, scheme, ticked, declined, submitted_at) values (?1, ?2, ?3, ?4, ?5, now())",
                collection,
                requireNonNullElse(volume, ""),
                scheme,
                Json.write(choices.ticked()),
                Json.write(choices.declined()));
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

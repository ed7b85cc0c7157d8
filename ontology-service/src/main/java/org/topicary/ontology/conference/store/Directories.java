package org.topicary.ontology.conference.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;
import org.topicary.contracts.conference.Duplicate.DuplicateStatus;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.ontology.conference.directory.ConferenceViews;
import org.topicary.ontology.conference.directory.Directory;
import org.topicary.ontology.conference.directory.Edition;
import org.topicary.ontology.conference.directory.Pair;
import org.topicary.ontology.conference.graph.Addresses;
import org.topicary.platform.database.Database;
import org.topicary.platform.work.Chore;
import org.topicary.platform.work.Workers;

/**
 * Keeps this replica's directory current. Every change is one transaction that also renews a revision, so a replica
 * has all of a change or none of it. REST looks at the revision on each request, and SPARQL relies on a poll.
 */
@Singleton
public final class Directories {
    private static final String LOCK = "conferences";

    private final Database database;
    private final Workers workers;
    private final ConferenceSettings settings;
    private final Chore follower = new Chore("conferences", ConferenceViews.SETTLING.dividedBy(2), this::latest);
    private volatile @Nullable Directory current;
    private volatile boolean loading;

    private record Rows(List<Object[]> state, List<Object[]> conferences, List<Object[]> pairs) {}

    Directories(Database database, Workers workers, ConferenceSettings settings) {
        this.database = database;
        this.workers = workers;
        this.settings = settings;
    }

    /** Begins a change. Changes take turns. */
    public static Uni<Void> lock(Mutiny.Session session) {
        return Database.lock(session, LOCK);
    }

    /** Ends a change. */
    public static Uni<Integer> changed(Mutiny.Session session) {
        return Database.update(
                session,
                "update conference_state set revision = ?1",
                UUID.randomUUID().toString());
    }

    /** Begins a change that was worked out from this directory. It fails with a passing problem if that is out of date. */
    public static Uni<?> lock(Mutiny.Session session, Directory basis) {
        return lock(session).chain(() -> revision(session)).invoke(revision -> {
            if (!revision.equals(basis.revision())) {
                throw ProblemCode.UNAVAILABLE.because("The conferences changed meanwhile. Try again.");
            }
        });
    }

    public <T> Uni<T> ask(Function<Directory, T> question) {
        return database.transaction(Directories::revision)
                .chain(revision -> workers.run(() -> question.apply(at(revision))));
    }

    /** It blocks. */
    public Directory latest() {
        return at(database.await(Directories::revision));
    }

    /** Without asking the database. It waits for a change that is known, so as not to answer from before it. */
    public Directory served() {
        Directory known = current;
        return known != null && !loading ? known : loaded();
    }

    void start(@Observes StartupEvent event) {
        follower.start();
    }

    void stop(@Observes ShutdownEvent event) {
        follower.close();
    }

    private synchronized Directory loaded() {
        Directory known = current;
        return known != null ? known : load("");
    }

    private Directory at(String revision) {
        Directory known = current;
        return known != null && known.revision().equals(revision) ? known : load(revision);
    }

    private synchronized Directory load(String revision) {
        Directory before = current;
        if (before != null && before.revision().equals(revision)) {
            return before;
        }
        loading = true;
        try {
            Directory next = read(before);
            current = next;
            return next;
        } finally {
            loading = false;
        }
    }

    /** Of a conference that is already here, only the name is fetched. */
    private Directory read(@Nullable Directory before) {
        Map<String, Edition> held = Stream.ofNullable(before)
                .flatMap(directory -> directory.editions().stream())
                .collect(toMap(Edition::revision, edition -> edition));
        Rows rows = database.await(session -> lock(session)
                .chain(() -> Database.rows(session, "select revision, base from conference_state"))
                .chain(state -> Database.rows(
                                session,
                                "select revision, case when strpos(?1, revision) = 0 then content end, topics, tagged from conference",
                                String.join(" ", held.keySet()))
                        .chain(conferences -> Database.rows(
                                        session,
                                        "select id, kept, other, status, score, evidence, decided_by from duplicate order by changed_at desc, other, kept")
                                .map(pairs -> new Rows(state, conferences, pairs)))));
        Object[] state = rows.state.isEmpty() ? new Object[] {"", "http://localhost"} : rows.state.get(0);
        String base = settings.base()
                .map(address -> StringUtils.stripEnd(address.toString(), "/"))
                .orElse((String) state[1]);
        List<Edition> editions = rows.conferences.stream()
                .map(row -> row[1] == null
                        ? requireNonNull(held.get((String) row[0]))
                        : new Edition(
                                Json.read((String) row[1], Edition.Content.class),
                                (String) row[0],
                                Json.read((String) row[2], Edition.Topics.class),
                                (Boolean) row[3]))
                .toList();
        List<Pair> pairs = rows.pairs.stream()
                .map(row -> new Pair(
                        (String) row[0],
                        (String) row[1],
                        (String) row[2],
                        DuplicateStatus.valueOf((String) row[3]),
                        (Double) row[4],
                        List.of(Json.read((String) row[5], String[].class)),
                        (String) row[6]))
                .toList();
        return new Directory((String) state[0], new Addresses(base), editions, pairs, before);
    }

    private static Uni<String> revision(Mutiny.Session session) {
        return Database.rows(session, "select revision, 0 from conference_state")
                .map(rows -> rows.isEmpty() ? "" : (String) rows.get(0)[0]);
    }
}

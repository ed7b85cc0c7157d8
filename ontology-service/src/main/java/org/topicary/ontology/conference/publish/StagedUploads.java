package org.topicary.ontology.conference.publish;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.conference.programme.Programme;
import org.topicary.contracts.Json;
import org.topicary.contracts.Roles;
import org.topicary.contracts.conference.StagingReport;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.database.Database;

/** The uploads that wait for an editor. One is seen by the person who made it, and by editors. */
@Singleton
class StagedUploads {
    private final Database database;

    /** A user as far as staging cares. */
    record User(String id, boolean editor) {
        static User of(SecurityIdentity caller) {
            return new User(
                    caller.getPrincipal().getName(), caller.hasRole(Roles.EDITOR) || caller.hasRole(Roles.ADMIN));
        }
    }

    StagedUploads(Database database) {
        this.database = database;
    }

    /** An empty name fits all. */
    Uni<List<StagingReport>> reports(String name, User user) {
        record Staged(StagingReport report, boolean published) {}
        return database.transaction(session -> Database.rows(session, Staged.class, """
                select s.report, exists (select from conference c where c.name = s.name and c.staged = s.id)
                from staged_conference s where ?1 in ('', s.name) and (s.owner = ?2 or ?3) order by s.name""", name, user.id, user.editor))
                .map(rows -> rows.stream()
                        .map(row -> row.report.asPublished(row.published))
                        .toList());
    }

    Uni<StagingReport> report(String name, User user) {
        return reports(name, user)
                .map(found -> found.stream()
                        .findFirst()
                        .orElseThrow(() -> ProblemCode.NOT_FOUND.because("No conference '" + name
                                + "' is staged that you may see. Stage one with `topicary conference add`.")));
    }

    /** It blocks. */
    Programme programme(StagingReport report) {
        return database.first(
                        Programme.class,
                        "select programme from staged_conference where name = ?1 and id = ?2",
                        report.name(),
                        report.id())
                .orElseThrow(() -> replaced(report.name()));
    }

    /** Fails if another upload has taken its place. */
    Uni<Integer> discard(StagingReport report) {
        return database.transaction(session -> Database.update(
                        session,
                        "delete from staged_conference where name = ?1 and id = ?2",
                        report.name(),
                        report.id()))
                .invoke(deleted -> {
                    if (deleted == 0) {
                        throw replaced(report.name());
                    }
                });
    }

    static Uni<?> put(Mutiny.Session session, User user, String programme, StagingReport report) {
        return Database.update(
                        session, """
                insert into staged_conference values (?1, ?2, ?3, ?4, ?5)
                on conflict (name) do update set id = excluded.id, programme = excluded.programme, report = excluded.report
                where staged_conference.owner = excluded.owner or ?6""", report.name(), report.id(), user.id, programme, Json.write(report), user.editor)
                .invoke(stored -> {
                    if (stored == 0) {
                        throw ProblemCode.CONFLICT.because("Somebody else has staged a conference '" + report.name()
                                + "'. Choose another name, or ask an editor to discard theirs.");
                    }
                });
    }

    static ProblemException replaced(String name) {
        return ProblemCode.CONFLICT.because(
                "Another upload of '" + name + "' has been staged meanwhile. Read its report first.");
    }
}

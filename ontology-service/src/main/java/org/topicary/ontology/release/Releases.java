package org.topicary.ontology.release;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.SchemeChange;
import org.topicary.contracts.webhook.WebhookEvent;
import org.topicary.ontology.access.SchemeSettingsStore;
import org.topicary.platform.access.PublisherTopics;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;
import org.topicary.platform.outbox.WebhookNotices;
import org.topicary.platform.release.ReleaseSource;
import org.topicary.scheme.SnapshotFormat;
import org.topicary.schemeio.model.SchemeModel;
import org.topicary.schemeio.rdf.StatementsByProperty;

/** Adds and finds releases in the database. */
@Singleton
public final class Releases implements ReleaseSource {
    private final Database database;
    private final Outbox outbox;
    private final ReleaseContents contents;
    private final WebhookNotices webhooks;
    private final PublisherTopics publishers;

    Releases(
            Database database,
            Outbox outbox,
            ReleaseContents contents,
            WebhookNotices webhooks,
            PublisherTopics publishers) {
        this.database = database;
        this.outbox = outbox;
        this.contents = contents;
        this.webhooks = webhooks;
        this.publishers = publishers;
    }

    /** Makes the content its scheme's next release, and announces it, within the caller's transaction. */
    public Uni<Release> add(Mutiny.Session session, NewRelease next, StoredContent content) {
        return Database.lock(session, "release " + next.scheme())
                .chain(() -> ReleaseContents.keep(session, content))
                .chain(() ->
                        newestFirst(session, next.scheme()).setMaxResults(1).getSingleResultOrNull())
                .map(latest -> new ReleaseRow(next, content, latest))
                .call(session::persist)
                .map(ReleaseRow::toRelease)
                .call(release -> announce(session, release));
    }

    /** A private scheme's release stays off the topic that everybody may read, and goes to its owner's. */
    public Uni<?> announce(Mutiny.Session session, Release release) {
        String scheme = release.scheme();
        return SchemeSettingsStore.privateTo(session, scheme)
                .call(owner -> webhooks.add(session, WebhookEvent.SCHEME_RELEASED, owner.orElse(null), release))
                .chain(owner -> owner.isEmpty()
                        ? outbox.add(session, EventType.SCHEME_RELEASED, scheme, release)
                        : outbox.add(
                                        session,
                                        EventType.SCHEME_CHANGED,
                                        scheme,
                                        new SchemeChange(scheme, release, owner.get()))
                                .chain(() -> publishers.suffix(session, owner.get()))
                                .chain(suffix ->
                                        outbox.offerTo(session, EventType.SCHEME_RELEASED, suffix, scheme, release)));
    }

    public Uni<Optional<Release>> latest(Mutiny.Session session, String scheme) {
        return newestFirst(session, scheme)
                .setMaxResults(1)
                .getResultList()
                .map(rows -> rows.stream().map(ReleaseRow::toRelease).findFirst());
    }

    public Uni<NewRelease> howMade(Release release) {
        return database.transaction(session -> Database.select(
                                session,
                                ReleaseRow.class,
                                "from ReleaseRow where scheme = ?1 and number = ?2",
                                release.scheme(),
                                release.number())
                        .getSingleResult())
                .map(ReleaseRow::howMade);
    }

    @Override
    public Uni<List<Release>> current() {
        return list(session -> session.createSelectionQuery("""
                from ReleaseRow r
                where r.number = (select max(other.number) from ReleaseRow other where other.scheme = r.scheme)
                order by r.scheme""", ReleaseRow.class));
    }

    /** The newest first. */
    public Uni<List<Release>> all(String scheme) {
        return list(session -> newestFirst(session, scheme));
    }

    @Override
    public Uni<Release> find(String scheme, String version) {
        return all(scheme)
                .map(releases -> releases.stream()
                        .filter(release -> release.version().equals(version))
                        .findFirst()
                        .orElseThrow(() -> ProblemCode.NOT_FOUND.because("There is no release " + version
                                + " of a scheme '" + scheme + "'."
                                + (releases.isEmpty()
                                        ? ""
                                        : " The latest is " + releases.get(0).version() + "."))));
    }

    @Override
    public byte[] snapshot(Release release) {
        var facts = new StatementsByProperty();
        contents.read(release, facts::add);
        return SnapshotFormat.write(SchemeModel.of(facts).snapshot());
    }

    private Uni<List<Release>> list(Function<Mutiny.Session, Mutiny.SelectionQuery<ReleaseRow>> query) {
        return database.transaction(session -> query.apply(session).getResultList())
                .map(rows -> rows.stream().map(ReleaseRow::toRelease).toList());
    }

    private static Mutiny.SelectionQuery<ReleaseRow> newestFirst(Mutiny.Session session, String scheme) {
        return session.createSelectionQuery("from ReleaseRow where scheme = ?1 order by number desc", ReleaseRow.class)
                .setParameter(1, scheme);
    }
}

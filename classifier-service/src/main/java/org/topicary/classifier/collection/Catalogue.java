package org.topicary.classifier.collection;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.user.Owners;
import org.topicary.platform.access.PublisherTopics;
import org.topicary.platform.access.Visibility;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.Account;
import org.topicary.platform.release.ServedReleases;

/**
 * The one way to a collection, and so the one place that decides who sees it. What a caller may not see is not found,
 * and each owner has names of their own, so that not even the existence of a collection is given away.
 */
@Singleton
public final class Catalogue {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._-]{0,99}");

    private final Database database;
    private final ServedReleases served;
    private final CurrentIdentityAssociation identity;
    private final PublisherTopics publishers;

    Catalogue(
            Database database, ServedReleases served, CurrentIdentityAssociation identity, PublisherTopics publishers) {
        this.database = database;
        this.served = served;
        this.identity = identity;
        this.publishers = publishers;
    }

    static String checkedName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'" + name
                            + "' cannot be a collection's name. Use up to 100 letters, digits, spaces, dots, hyphens and underscores.");
        }
        return name;
    }

    static ProblemException nameTaken(String name) {
        return ProblemCode.CONFLICT.because("You already have a collection named '" + name
                + "'. Choose another name, or add the papers to that one.");
    }

    /** Keeps a collection from being changed or deleted until the transaction ends. It fails if it is deleted already. */
    public static Uni<Void> lock(Mutiny.Session session, UUID collection, String name) {
        return Database.first(
                        session, UUID.class, "select id from collection where id = ?1 for no key update", collection)
                .map(found -> found.orElseThrow(
                        () -> ProblemCode.NOT_FOUND.because("The collection '" + name + "' has been deleted.")))
                .replaceWithVoid();
    }

    /** By id or by name. The caller's own comes before a published one of that name. */
    public Uni<Held> find(String reference) {
        return visible(reference).map(found -> choose(reference, found));
    }

    private static Held choose(String reference, List<Visible> found) {
        if (found.size() > 1 && found.stream().noneMatch(held -> held.view().published()) && !found.get(0).mine) {
            throw ProblemCode.CONFLICT.because(
                    "Several owners have a collection '" + reference + "'. Name one by its id.");
        }
        return found.stream()
                .findFirst()
                .map(Visible::held)
                .orElseThrow(() ->
                        ProblemCode.NOT_FOUND.because("There is no collection '" + reference + "' that you may see."));
    }

    public Uni<Boolean> maySee(UUID collection) {
        return visible(collection.toString())
                .map(found -> found.stream().anyMatch(each -> each.held.id().equals(collection)));
    }

    public Uni<Held> findToChange(String reference) {
        return find(reference).map(Catalogue::editable);
    }

    /** Its owner may correct its papers' topics, and so may any editor who sees it. */
    public Uni<Held> findToCorrect(String reference) {
        return identity.getDeferredIdentity()
                .chain(caller -> caller.hasRole(Roles.EDITOR) ? find(reference) : findToChange(reference));
    }

    /** One of a publisher's own, for whom there is no token but the name of their Kafka topic. This blocks. */
    public Held findOfPublisher(String reference, String publisher) {
        return database
                .rows(String.class, "select owner from collection where ?1 in (name, cast(id as text))", reference)
                .stream()
                .filter(owner -> publishers.isOwners(publisher, owner))
                .findFirst()
                .map(owner -> choose(
                        reference,
                        visible(reference, Account.ofOwner(owner)).await().indefinitely()))
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "The publisher '" + publisher + "' has no collection '" + reference + "'."));
    }

    private static Held editable(Held held) {
        if (!held.view().editable()) {
            throw ProblemCode.FORBIDDEN.because(
                    "Only its owner can change the collection '" + held.view().name() + "'.");
        }
        return held;
    }

    /** Empty where adding papers is to begin a collection of the caller's own. */
    Uni<Optional<Held>> findToAddTo(String reference) {
        return visible(reference)
                .map(found -> Texts.isUuid(reference) || found.stream().anyMatch(Visible::mine)
                        ? Optional.of(editable(choose(reference, found)))
                        : Optional.empty());
    }

    Uni<List<PaperCollection>> all() {
        return visible("").map(found -> found.stream().map(Visible::view).toList());
    }

    Uni<Integer> publish(Held held, boolean published) {
        String name = held.view().name();
        return database.transaction(session -> Database.lock(session, "publish " + name)
                        .call(() -> lock(session, held.id(), name))
                        .chain(() -> Database.update(session, """
                        update collection set published = ?2 where id = ?1
                        and not (?2 and exists (select from collection where name = ?3 and published and id <> ?1))""", held.id(), published, name)))
                .invoke(changed -> {
                    if (changed == 0) {
                        throw ProblemCode.CONFLICT.because(
                                "Somebody else has published a collection named '" + name + "'.");
                    }
                });
    }

    Uni<?> give(Held held, String owner) {
        String name = held.view().name();
        return database.transaction(session -> lock(session, held.id(), name)
                        .chain(() -> Database.update(session, """
                        update collection set owner = ?2 where id = ?1
                        and not exists (select from collection where owner = ?2 and name = ?3 and id <> ?1)""", held.id(), owner, name)))
                .invoke(changed -> {
                    if (changed == 0) {
                        throw ProblemCode.CONFLICT.because("The team has a collection named '" + name + "' already.");
                    }
                });
    }

    /** Gives the number of its papers, which must be the expected one if there is one. */
    Uni<Integer> delete(Held held, @Nullable Integer expectedPapers) {
        String name = held.view().name();
        return database.transaction(session -> lock(session, held.id(), name)
                .chain(() -> Database.first(
                        session, Integer.class, "select paper_count from collection where id = ?1", held.id()))
                .map(Optional::orElseThrow)
                .invoke(papers -> Papers.requireExpected("The collection '" + name + "'", papers, expectedPapers))
                .call(() -> Database.update(session, "delete from collection where id = ?1", held.id())));
    }

    private record Visible(Held held, boolean mine) {
        PaperCollection view() {
            return held.view();
        }
    }

    /** A collection with one of its taggings, if it has any. */
    private record Row(
            UUID id,
            String name,
            String owner,
            boolean published,
            long revision,
            int papers,
            Instant createdAt,
            @Nullable String scheme,
            @Nullable Mode mode,
            @Nullable Integer release,
            @Nullable String taggedBy,
            @Nullable String pin,
            @Nullable String model) {}

    /** An empty reference fits all. */
    private Uni<List<Visible>> visible(String reference) {
        return identity.getDeferredIdentity().chain(caller -> visible(reference, Account.of(caller)));
    }

    private Uni<List<Visible>> visible(String reference, Account me) {
        Visibility schemes = Visibility.current();
        return database.transaction(session ->
                        Database.rows(session, Row.class, """
                        select c.id, c.name, c.owner, c.published, c.revision, c.paper_count as papers, cast(extract(epoch from c.created_at) * 1000 as bigint) as created_at, t.scheme, t.mode, t.release, t.model as tagged_by, nullif(t.pin, '') as pin, tagging_model(t.scheme, t.pin, c.owner) as model
                        from collection c left join tagging t on t.collection = c.id
                        where (c.owner in (?4) or c.published or ?3) and ?1 in ('', c.name, cast(c.id as text))
                        order by cast(c.id as text) = ?1 desc, c.owner = ?2 desc, c.owner in (?4) desc, c.published desc, c.name, c.id, t.created_at, t.scheme""", reference, me.owner(), me.admin(), me.owners()))
                .map(
                        rows -> rows.stream()
                                .collect(groupingBy(Row::id, LinkedHashMap::new, Collectors.toList()))
                                .values()
                                .stream()
                                .map(group -> visible(group, me, schemes))
                                .toList());
    }

    private Visible visible(List<Row> rows, Account me, Visibility schemes) {
        Row row = rows.get(0);
        boolean mine = me.owns(row.owner);
        var view = new PaperCollection(
                row.id.toString(),
                row.name,
                row.published,
                mine || me.admin(),
                row.papers,
                rows.stream()
                        .flatMap(this::tagging)
                        .filter(tagging -> !schemes.isHidden(tagging.scheme()))
                        .toList(),
                row.createdAt,
                mine || me.admin() ? Owners.team(row.owner) : null);
        return new Visible(new Held(row.id, row.owner, row.revision, view), mine);
    }

    private Stream<PaperCollection.Tagging> tagging(Row row) {
        return Stream.ofNullable(row.scheme)
                .map(scheme -> new PaperCollection.Tagging(
                        scheme,
                        requireNonNull(row.mode),
                        served.all().stream()
                                        .noneMatch(release -> release.scheme().equals(scheme)
                                                && release.number() > requireNonNull(row.release))
                                && (row.model == null || row.model.equals(row.taggedBy)),
                        row.model == null ? null : Taggings.modelId(row.model),
                        row.pin));
    }
}

package org.topicary.platform.access;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;
import org.topicary.contracts.user.Owners;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.Account;
import org.topicary.platform.identity.People;

/**
 * Decides whose a Kafka topic such as {@code paper.submitted.NAME} is, by the end of its name.
 *
 * <p>A user and a team may have the same name. Only the broker's ACLs tell which of them holds the topics of that bare
 * name, so these then count as neither's, and the two have {@code user.NAME} and {@code team.NAME}. Topicary keeps no
 * list of users or teams, so a service knows those who own something in it.
 */
@Singleton
public final class PublisherTopics {
    private static final Logger LOG = Logger.getLogger(PublisherTopics.class);
    private static final Pattern FIT_FOR_A_TOPIC = Pattern.compile("[A-Za-z0-9_-]{1,100}");

    /** Such a name could be the id that stands for somebody else's. */
    private static final Pattern VERSION_3_UUID =
            Pattern.compile("[0-9a-f]{8}-[0-9a-f]{4}-3[0-9a-f]{3}-[0-9a-f]{4}-[0-9a-f]{12}");

    private final Database database;
    private final SchemePolicies policies;
    private final String findOwner;
    private final Set<String> loggedNames = ConcurrentHashMap.newKeySet();

    PublisherTopics(Database database, SchemePolicies policies, @All List<OwnerTables> tables) {
        this.database = database;
        this.policies = policies;
        this.findOwner = Stream.concat(tables.stream().map(OwnerTables::owners), Stream.of("select owner from job"))
                .collect(joining(" union all ", "select owner from (", ") known where owner = ?1 limit 1"));
    }

    /** What the names of the topics end in to which an owner's events go. */
    public Uni<String> suffix(Mutiny.Session session, String owner) {
        String name = name(owner);
        if (!isFit(name)) {
            return Uni.createFrom().item(qualified(owner));
        }
        String namesake = Owners.team(owner) == null ? Owners.ofTeam(name) : name;
        return Database.first(session, String.class, findOwner, namesake)
                .map(found -> found.isPresent() || policies.hasPrivateScheme(namesake) ? parted(owner) : name);
    }

    /** Whether a record from a topic with this suffix speaks for the owner. It blocks. */
    public boolean isOwners(String suffix, String owner) {
        return suffix.equals(qualified(owner))
                || (suffix.equals(name(owner)) && suffix.equals(database.await(session -> suffix(session, owner))));
    }

    /** For a record on a publisher's topic, where there is no token but the topic's name. It blocks. */
    public void requireSeen(String scheme, String suffix) {
        Visibility anyone =
                policies.visibleTo(Account.ANONYMOUS, List.of(scheme)).await().indefinitely();
        if (!anyone.sees(scheme)
                && anyone.privateTo(scheme)
                        .filter(owner -> isOwners(suffix, owner))
                        .isEmpty()) {
            throw anyone.noSuchScheme(scheme);
        }
    }

    private String parted(String owner) {
        String name = name(owner);
        if (loggedNames.add(name)) {
            LOG.warnf(
                    "A user and a team are both named %s, so Kafka's topics of that name are neither's. Give them topics that end in user.%s and team.%s.",
                    name, name, name);
        }
        return qualified(owner);
    }

    /** No two owners have the same, and no bare name is one. */
    private static String qualified(String owner) {
        String name = name(owner);
        return isFit(name) ? (Owners.team(owner) == null ? "user." : "team.") + name : People.idOf(owner);
    }

    private static String name(String owner) {
        return requireNonNullElse(Owners.team(owner), owner);
    }

    private static boolean isFit(String name) {
        return FIT_FOR_A_TOPIC.matcher(name).matches()
                && !VERSION_3_UUID.matcher(name).matches();
    }
}

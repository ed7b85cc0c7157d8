package org.topicary.ontology.conference.publish;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.directory.AgentPair;
import org.topicary.conference.directory.AgentViews;
import org.topicary.conference.directory.ConferenceDirectory;
import org.topicary.conference.directory.ConferenceViews;
import org.topicary.conference.directory.PublishedConference;
import org.topicary.contracts.conference.Duplicate;
import org.topicary.contracts.conference.Publication;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.ontology.conference.store.AgentStore;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.platform.database.Database;
import org.topicary.platform.outbox.Outbox;

/** An editor's changes to what is published. Each blocks, and returns when every replica has had the time to see it. */
@Singleton
class PublishedConferenceEditor {
    private static final int ATTEMPTS = 10;

    private final Database database;
    private final DirectoryStore directories;
    private final Outbox outbox;

    PublishedConferenceEditor(Database database, DirectoryStore directories, Outbox outbox) {
        this.database = database;
        this.directories = directories;
        this.outbox = outbox;
    }

    Publication withdraw(String name, @Nullable String expectedPublication) {
        return apply(
                directory -> {
                    PublishedConference.Content content =
                            directory.edition(name).content();
                    if (expectedPublication != null && !expectedPublication.equals(content.publication())) {
                        throw ProblemCode.CONFLICT.because(
                                "'" + name + "' has been published again since you saw it. Look at it first.");
                    }
                    return new Publication(
                            name,
                            content.publication(),
                            content.scheme(),
                            content.programme().papers().size(),
                            true);
                },
                (session, withdrawal) -> DirectoryStore.remove(session, name)
                        .call(() -> outbox.add(session, EventType.CONFERENCE_PUBLISHED, name, withdrawal)));
    }

    Duplicate decide(Function<ConferenceDirectory, AgentPair> decision) {
        AgentPair pair = apply(decision, (session, decided) -> AgentStore.put(session, List.of(decided)));
        return new AgentViews(directories.latest()).duplicate(pair);
    }

    void setBase(String base, @Nullable String expected) {
        apply(
                directory -> base,
                (session, wanted) -> DirectoryStore.base(session)
                        .invoke(stored -> {
                            if (expected != null && !expected.equals(stored.orElse(""))) {
                                throw ProblemCode.CONFLICT.because(
                                        "The base is now '" + stored.orElse("") + "', and not the one that you saw.");
                            }
                        })
                        .call(() -> DirectoryStore.setBase(session, wanted)));
    }

    /** A change is worked out again if another came between. */
    private <T> T apply(Function<ConferenceDirectory, T> plan, BiFunction<Mutiny.Session, T, Uni<?>> write) {
        for (int attempt = 1; ; attempt++) {
            ConferenceDirectory basis = directories.latest();
            T change = plan.apply(basis);
            try {
                database.await(session -> DirectoryStore.lock(session, basis)
                        .call(() -> write.apply(session, change))
                        .call(() -> DirectoryStore.changed(session)));
                LockSupport.parkNanos(ConferenceViews.SETTLING.toNanos());
                return change;
            } catch (ProblemException refusal) {
                if (attempt == ATTEMPTS || directories.latest().revision().equals(basis.revision())) {
                    throw refusal;
                }
            }
        }
    }
}

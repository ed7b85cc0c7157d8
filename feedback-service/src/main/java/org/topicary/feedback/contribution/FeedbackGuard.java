package org.topicary.feedback.contribution;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.topicary.contracts.Roles;
import org.topicary.contracts.user.Person;
import org.topicary.platform.identity.People;
import org.topicary.platform.limit.RateLimiter;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.work.Workers;
import org.topicary.scheme.Snapshot;

/** What every piece of feedback passes first: its author's rate limit, and the release that it is about. */
@Singleton
public final class FeedbackGuard {
    private final CurrentIdentityAssociation identity;
    private final ServedReleases served;
    private final Snapshots snapshots;
    private final Workers workers;
    private final RateLimiter contributions;
    private final RateLimiter sheets;

    FeedbackGuard(
            CurrentIdentityAssociation identity,
            ServedReleases served,
            Snapshots snapshots,
            Workers workers,
            @ConfigProperty(name = "topicary.rate.feedback", defaultValue = "300") int contributions,
            @ConfigProperty(name = "topicary.rate.review-sheets", defaultValue = "10") int sheets) {
        this.identity = identity;
        this.served = served;
        this.snapshots = snapshots;
        this.workers = workers;
        this.contributions = new RateLimiter("pieces of feedback", contributions, "Try again in a moment.");
        this.sheets = new RateLimiter("review sheets", sheets, "Try again in a moment.");
    }

    public Uni<SecurityIdentity> caller() {
        return identity.getDeferredIdentity();
    }

    /** The caller, charged for one contribution unless they are an editor. */
    public Uni<Person> author() {
        return charged(contributions);
    }

    public Uni<Person> authorOfSheet() {
        return charged(sheets);
    }

    /** Asks the scheme's current release, off the event loop. */
    public <T> Uni<T> ask(String scheme, Function<Snapshot, T> question) {
        return served.resolve(scheme, null).chain(release -> workers.run(() -> question.apply(snapshots.get(release))));
    }

    private Uni<Person> charged(RateLimiter allowance) {
        return caller().invoke(caller -> {
                    if (!caller.hasRole(Roles.EDITOR)) {
                        allowance.charge(caller.getPrincipal().getName());
                    }
                })
                .map(People::of);
    }
}

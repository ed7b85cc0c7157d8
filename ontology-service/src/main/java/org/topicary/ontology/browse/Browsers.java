package org.topicary.ontology.browse;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.work.Workers;

/** Answers questions about any release, off the event loop. */
@Singleton
public final class Browsers {
    private final ServedReleases served;
    private final Snapshots snapshots;
    private final Workers workers;

    Browsers(ServedReleases served, Snapshots snapshots, Workers workers) {
        this.served = served;
        this.snapshots = snapshots;
        this.workers = workers;
    }

    /** Without a version, the question goes to the current release. */
    public <T> Uni<T> ask(String scheme, @Nullable String version, Function<Browser, T> question) {
        return served.resolve(scheme, version)
                .chain(release -> workers.run(() -> question.apply(new Browser(release, snapshots.get(release)))));
    }
}

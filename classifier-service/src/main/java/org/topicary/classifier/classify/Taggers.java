package org.topicary.classifier.classify;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.stream.LongStream;
import org.topicary.classifier.tag.Tagger;
import org.topicary.classifier.tag.TopicVectors;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.work.Workers;

/** Gives the tagger for a scheme and a set of options. */
@Singleton
public final class Taggers {
    static final Duration PATIENCE = Duration.ofSeconds(100);

    private final ServedReleases served;
    private final PreparedReleases releases;
    private final Crosswalks crosswalks;
    private final Workers workers;
    private final Timer fast;
    private final Timer best;

    Taggers(
            ServedReleases served,
            PreparedReleases releases,
            Crosswalks crosswalks,
            Workers workers,
            MeterRegistry metrics) {
        this.fast = timer(metrics, "fast");
        this.best = timer(metrics, "best");
        this.crosswalks = crosswalks;
        this.served = served;
        this.releases = releases;
        this.workers = workers;
    }

    public Uni<Tagger> of(String scheme, ClassifyOptions options) {
        return of(scheme, options, PATIENCE);
    }

    /** The patience is for the labels' vectors, if the mode needs them. */
    Uni<Tagger> of(String scheme, ClassifyOptions options, Duration patience) {
        return served.resolve(scheme, options.version())
                .chain(release -> prepared(release)
                        .chain(prepared -> vectors(prepared, release, options, patience)
                                .chain(vectors -> crosswalks
                                        .between(scheme, options.mapTo())
                                        .map(crosswalk -> new Tagger(
                                                release,
                                                prepared.finder,
                                                vectors,
                                                options,
                                                crosswalk,
                                                (vectors == null ? fast : best)::record)))));
    }

    /** Checks the options without waiting for vectors, and gives the release that they mean. */
    public Uni<Release> check(String scheme, ClassifyOptions options) {
        return served.resolve(scheme, options.version())
                .chain(release -> prepared(release)
                        .map(prepared -> new Tagger(release, prepared.finder, null, options).release()))
                .call(() -> crosswalks.between(scheme, options.mapTo()));
    }

    private Uni<PreparedReleases.Prepared> prepared(Release release) {
        return releases.ifCurrent(release)
                .map(Uni.createFrom()::item)
                .orElseGet(() -> workers.run(() -> releases.get(release)));
    }

    private static Uni<TopicVectors> vectors(
            PreparedReleases.Prepared prepared, Release release, ClassifyOptions options, Duration patience) {
        if (options.mode() == Mode.FAST) {
            return Uni.createFrom().nullItem();
        }
        return prepared.vectors()
                .ifNoItem()
                .after(patience)
                .failWith(() -> ProblemCode.UNAVAILABLE.because(
                        "The labels of " + release.scheme() + " are still being embedded for best mode, and "
                                + prepared.percentEmbedded() + "% are done. Try again later, or use fast mode."));
    }

    private static Timer timer(MeterRegistry metrics, String mode) {
        return Timer.builder("topicary.classification")
                .description("The time to tag one paper, without any wait for a CPU")
                .tag("mode", mode)
                .serviceLevelObjectives(LongStream.of(1, 5, 25, 50, 100, 250, 1000, 5000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(metrics);
    }
}

package org.topicary.classifier.classify;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.model.ServedModels;
import org.topicary.classifier.model.StoredModel;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.work.Workers;
import org.topicary.tagging.backend.TopicVectors;
import org.topicary.tagging.model.Pipeline;
import org.topicary.tagging.model.SchemeBackends;
import org.topicary.tagging.model.UntrainedModel;

/** Applies models to releases, and keeps the results, since that takes time in proportion to the scheme. */
@Singleton
class Pipelines {
    private static final int KEPT = 32;

    private final ServedModels models;
    private final Workers workers;
    private final Cache<Key, Pipeline> applied = Caffeine.newBuilder()
            .maximumSize(KEPT)
            .expireAfterAccess(Duration.ofMinutes(2))
            .scheduler(Scheduler.systemScheduler())
            .build();

    private record Key(UUID model, String release, boolean best) {}

    Pipelines(ServedModels models, Workers workers) {
        this.models = models;
        this.workers = workers;
    }

    /** Without a model, it is the untrained tagger's. Without vectors, it is in fast mode. */
    Uni<Pipeline> of(
            @Nullable StoredModel model, Release release, SchemeBackends scheme, @Nullable TopicVectors vectors) {
        if (model == null) {
            return Uni.createFrom().item(UntrainedModel.BUILT_IN.applyTo(scheme, vectors));
        }
        var key = new Key(model.file(), release.hash(), vectors != null);
        Pipeline known = applied.getIfPresent(key);
        Uni<Pipeline> pipeline = known != null
                ? Uni.createFrom().item(known)
                : models.load(model)
                        .chain(trained ->
                                workers.run(() -> applied.get(key, first -> trained.applyTo(scheme, vectors))));
        return pipeline.map(its -> its.withThreshold(model.threshold()));
    }
}

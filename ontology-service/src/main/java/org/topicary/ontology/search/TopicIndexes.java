package org.topicary.ontology.search;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.ReleaseFollower;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.work.Threads;

/**
 * The search indexes of releases. Each is built when it is first searched, on a thread of its own, so that it delays
 * neither the start of the service nor other requests.
 */
@Singleton
public final class TopicIndexes implements ReleaseFollower {
    private static final int MAX_LABELS = 5_000_000;

    /** Keeps a great many tiny indexes, such as those of old releases, from staying for ever. */
    private static final Duration IDLE = Duration.ofHours(12);

    private final Snapshots snapshots;
    private final Map<String, String> currentHashes = new ConcurrentHashMap<>();
    private final ExecutorService builder = Executors.newSingleThreadExecutor(Threads.named("search-index"));
    private final AsyncCache<String, TopicIndex> indexes = Caffeine.newBuilder()
            .maximumWeight(MAX_LABELS)
            .<String, TopicIndex>weigher((hash, index) -> index.size())
            .expireAfterAccess(IDLE)
            .buildAsync();

    TopicIndexes(Snapshots snapshots) {
        this.snapshots = snapshots;
    }

    public Uni<TopicIndex> of(Release release) {
        // A copy, since a caller that hangs up cancels what it waits for.
        return Uni.createFrom()
                .completionStage(() -> indexes.get(
                                release.hash(),
                                (hash, unused) -> CompletableFuture.supplyAsync(
                                        () -> new TopicIndex(snapshots.get(release)), builder))
                        .copy());
    }

    /** Lets go of the index of the release before, which holds all of its topics. */
    @Override
    public void takeUp(Release release) {
        String replaced = currentHashes.put(release.scheme(), release.hash());
        if (replaced != null && !currentHashes.containsValue(replaced)) {
            indexes.synchronous().invalidate(replaced);
        }
    }

    @PreDestroy
    void stop() {
        builder.shutdownNow();
    }
}

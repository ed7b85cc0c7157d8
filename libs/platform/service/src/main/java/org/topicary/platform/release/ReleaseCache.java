package org.topicary.platform.release;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.topicary.contracts.scheme.Release;

/** Something derived from releases: always at hand for current ones, and made on demand for a few older ones. */
public class ReleaseCache<T> implements ReleaseFollower {
    private static final int OLDER_KEPT = 3;

    private final Function<Release, T> derive;
    private final Map<String, Derived<T>> current = new ConcurrentHashMap<>();
    private final Cache<String, T> older = Caffeine.newBuilder()
            .maximumSize(OLDER_KEPT)
            .expireAfterAccess(Duration.ofMinutes(10))
            .build();

    private record Derived<T>(String hash, T value) {}

    protected ReleaseCache(Function<Release, T> derive) {
        this.derive = derive;
    }

    /** This blocks where the release is not at hand. */
    public T get(Release release) {
        return ifCurrent(release).orElseGet(() -> older.get(release.hash(), hash -> derive.apply(release)));
    }

    public Optional<T> ifCurrent(Release release) {
        return Optional.ofNullable(current.get(release.scheme()))
                .filter(derived -> derived.hash.equals(release.hash()))
                .map(Derived::value);
    }

    @Override
    public void takeUp(Release release) {
        var next = new Derived<>(release.hash(), get(release));
        Derived<T> replaced = current.get(release.scheme());
        if (replaced != null) {
            // Requests still come for it until the swap, and pinned ones after that.
            older.put(replaced.hash, replaced.value);
        }
        current.put(release.scheme(), next);
        older.invalidate(release.hash());
    }

    @Override
    public void drop(String scheme) {
        current.remove(scheme);
    }
}

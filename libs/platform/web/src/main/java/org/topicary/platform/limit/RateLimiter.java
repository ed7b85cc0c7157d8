package org.topicary.platform.limit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import org.topicary.contracts.problem.ProblemCode;

/** So many of something a minute, for each user or address. Each replica counts on its own. */
public final class RateLimiter {
    private static final Duration PERIOD = Duration.ofMinutes(1);

    private final String what;
    private final int perMinute;
    private final String cure;
    private final Cache<String, Bucket> buckets =
            Caffeine.newBuilder().maximumSize(100_000).expireAfterAccess(PERIOD).build();

    public RateLimiter(String what, int perMinute, String cure) {
        this.cure = cure;
        this.what = what;
        this.perMinute = perMinute;
    }

    public void charge(String spender) {
        charge(spender, 1);
    }

    /** All of the count, or none of it. */
    public void charge(String spender, int count) {
        Bucket bucket = buckets.get(
                spender,
                first -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, PERIOD))
                        .build());
        if (!bucket.tryConsume(count)) {
            throw ProblemCode.RATE_LIMITED.because("The limit is " + perMinute + " " + what + " a minute. " + cure);
        }
    }
}

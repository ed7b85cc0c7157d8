package org.topicary.routetesting;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waiting for a condition: with a first look at once, then less and less often, and for long enough on a slow machine. */
public final class Patience {
    private Patience() {}

    public static ConditionFactory await(String what) {
        return Awaitility.await(what)
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval((look, last) -> Duration.ofMillis(Math.min(40L * look, 400)))
                .atMost(Duration.ofMinutes(4));
    }
}

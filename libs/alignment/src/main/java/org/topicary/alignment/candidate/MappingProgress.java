package org.topicary.alignment.candidate;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A progress listener, called from any thread. It may throw to cancel the run. */
public interface MappingProgress {
    MappingProgress IGNORED = (stage, done, total) -> {};

    void report(String stage, long done, long total);

    /** Does a step for each number below the total, on all cores, and gives the results in order. */
    default <T> List<T> each(String stage, int total, IntFunction<T> step) {
        var done = new AtomicInteger();
        return IntStream.range(0, total)
                .parallel()
                .mapToObj(number -> {
                    report(stage, done.getAndIncrement(), total);
                    return step.apply(number);
                })
                .toList();
    }
}

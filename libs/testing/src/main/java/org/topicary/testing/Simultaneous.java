package org.topicary.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Calls that begin at the same moment, for tests of what must hold under concurrency. */
public final class Simultaneous {
    private Simultaneous() {}

    /** Gives the results in the order of the calls. */
    public static <T> List<T> results(List<Supplier<T>> calls) {
        ExecutorService threads = Executors.newFixedThreadPool(calls.size());
        var start = new CompletableFuture<Void>();
        try {
            List<CompletableFuture<T>> results = calls.stream()
                    .map(call -> start.thenApplyAsync(go -> call.get(), threads))
                    .toList();
            start.complete(null);
            return results.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }
}

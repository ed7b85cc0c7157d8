package org.topicary.bench.hosting;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.topicary.cli.terminal.Terminal;
import picocli.CommandLine.Option;

/** Gives two servers the same calls in turn, a second at a time, so that whatever else the machine does hits both. */
final class Race {
    @Option(names = "--seconds", description = "How long each side is measured (default: 15).")
    int seconds = 15;

    @Option(names = "--warm-up", description = "How long each side runs before that (default: 40).")
    int warmUp = 40;

    @Option(names = "--clients", description = "How many calls are under way at once (default: 4).")
    int clients = 4;

    /** Each side gives its n-th call. */
    void run(String name, IntFunction<Call> ours, IntFunction<Call> fuseki) {
        var sides = List.of(new Side(ours), new Side(fuseki));
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            for (int second = -warmUp; second < seconds; second++) {
                for (Side side : sides) {
                    side.runOneSecond(threads, second >= 0);
                }
            }
        } finally {
            threads.shutdown();
        }
        Terminal.print(String.format(
                Locale.ROOT,
                "%s: Topicary %,.0f/s, Fuseki %,.0f/s, ratio %.2f",
                name,
                sides.get(0).rate(),
                sides.get(1).rate(),
                sides.get(0).rate() / sides.get(1).rate()));
    }

    private final class Side {
        private final IntFunction<Call> calls;
        private final AtomicInteger sent = new AtomicInteger();
        private long counted;
        private long nanos;

        Side(IntFunction<Call> calls) {
            this.calls = calls;
        }

        void runOneSecond(ExecutorService threads, boolean counts) {
            long start = System.nanoTime();
            int before = sent.get();
            Runnable client = () -> {
                while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(1)) {
                    calls.apply(sent.getAndIncrement()).send();
                }
            };
            Stream.generate(() -> CompletableFuture.runAsync(client, threads))
                    .limit(clients)
                    .toList()
                    .forEach(CompletableFuture::join);
            if (counts) {
                counted += sent.get() - before;
                nanos += System.nanoTime() - start;
            }
        }

        double rate() {
            return counted * 1e9 / nanos;
        }
    }
}

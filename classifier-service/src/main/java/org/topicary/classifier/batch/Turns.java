package org.topicary.classifier.batch;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.topicary.classifier.classify.Taggers;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.platform.problem.Problems;
import org.topicary.platform.work.FairQueue;
import org.topicary.platform.work.Threads;
import org.topicary.platform.work.Workers;
import org.topicary.tagging.Tagger;

/** The threads that tag the papers of batches and of Kafka. Owners take turns on them, and within an owner their lanes do. */
@Singleton
class Turns {
    private static final Logger LOG = Logger.getLogger(Turns.class);
    private static final Duration RETRY = Duration.ofSeconds(1);
    private static final Duration LULL = Duration.ofMillis(50);
    private static final Duration SMALL_BATCH = Duration.ofMillis(200);
    private static final Lane IDLE =
            new Lane("", CompletableFuture.completedFuture(null), CompletableFuture.completedFuture(null));

    private final Taggers taggers;
    private final Workers requests;
    private final FairQueue<Runnable> queue = new FairQueue<>();
    private final Map<String, Lane> lanes = new ConcurrentHashMap<>();

    /** Apart from the pool for requests, so that a backlog never makes a waiting caller queue behind it. */
    private final ExecutorService threads = Executors.newCachedThreadPool(Threads.named("batch"));

    private volatile long roomUntil = System.nanoTime();

    /** Of a lane's latest turn. */
    private record Lane(String owner, CompletableFuture<?> queued, CompletableFuture<?> done) {}

    Turns(Taggers taggers, Workers requests) {
        this.taggers = taggers;
        this.requests = requests;
    }

    /**
     * Work is queued only when its tagger is there, so that no thread waits while a scheme's labels are embedded. One
     * thread at a time may schedule a lane's work, if that needs its order.
     *
     * @param work is given the end of the lane's work before it, and is tried until it succeeds
     */
    CompletableFuture<Void> schedule(
            String owner, String lane, Uni<Tagger> tagger, Consumer<CompletableFuture<?>> work) {
        Lane before = lanes.getOrDefault(lane, IDLE);
        var done = new CompletableFuture<Void>();
        Runnable turn = () -> {
            persevere(() -> work.accept(before.done));
            done.complete(null);
        };
        var latest = new Lane(
                owner,
                before.queued
                        .thenCombine(
                                tagger.onFailure().recoverWithNull().subscribeAsCompletionStage(),
                                (earlier, ready) -> turn)
                        .thenAccept(ready -> queue.add(owner, lane, ready)),
                done);
        lanes.put(lane, latest);
        return done.thenRun(() -> lanes.remove(lane, latest));
    }

    /**
     * Leaves a core free for as long as a small batch takes, if only others have work here. Most of such a batch's time goes to
     * storing it and its job, and not to its turn.
     */
    void makeRoomFor(String owner) {
        if (!lanes.isEmpty() && lanes.values().stream().noneMatch(lane -> lane.owner.equals(owner))) {
            roomUntil = System.nanoTime() + SMALL_BATCH.toNanos();
        }
    }

    /** It fails only with a problem that will not pass. */
    Uni<Tagger> tagger(TaggerSettings settings) {
        return Uni.createFrom()
                .deferred(() -> taggers.of(settings.scheme(), settings.options(), settings.user()))
                .onFailure(failure -> ProblemException.behind(failure)
                        .filter(Problem::passing)
                        .isPresent())
                .retry()
                .withBackOff(RETRY, RETRY)
                .indefinitely()
                .memoize()
                .indefinitely();
    }

    /** An outage is waited out. Giving up would either lose the papers or end the subscription. */
    void persevere(Runnable step) {
        while (!threads.isShutdown()) {
            try {
                step.run();
                return;
            } catch (RuntimeException failure) {
                if (!threads.isShutdown()) {
                    LOG.warnf(
                            "Papers will be tried again: %s",
                            Problems.of(failure).detail());
                    LockSupport.parkNanos(RETRY.toNanos());
                }
            }
        }
        throw new CancellationException();
    }

    void start(@Observes StartupEvent event) {
        for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
            boolean spare = core == 1;
            threads.execute(() -> work(spare));
        }
    }

    void stop(@Observes ShutdownEvent event) {
        threads.shutdownNow();
    }

    /** The spare thread leaves its core to single requests while they keep coming, as much of their work is outside the pool. */
    private void work(boolean spare) {
        try {
            while (true) {
                while (spare && (requests.wasBusyWithin(LULL) || roomUntil - System.nanoTime() > 0)) {
                    Thread.sleep(LULL.toMillis());
                }
                queue.take().run();
            }
        } catch (InterruptedException | CancellationException stopped) {
            LOG.debug("What is unfinished will be delivered again");
        }
    }
}

package org.topicary.classifier.batch;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.common.TopicPartition;
import org.topicary.contracts.classification.Mode;
import org.topicary.platform.telemetry.Traces;
import org.topicary.tagging.Tagger;

/**
 * Tags a run in fast mode without Kafka, if Kafka would only bring it back to this replica. Sending such papers costs as much
 * as tagging them. Nothing rests on their being in Kafka, as a job that is interrupted reads its upload again.
 */
@Singleton
class Shortcut {
    private final OwnPartitions own;
    private final Turns turns;
    private final SliceTagger sliceTagger;
    private final Counter classified;
    private final Traces traces;
    private final Semaphore characters = new Semaphore(16_000_000);
    private final AtomicLong waiting = new AtomicLong();

    Shortcut(
            @Identifier("own-partitions") OwnPartitions own,
            Turns turns,
            SliceTagger sliceTagger,
            MeterRegistry metrics,
            Traces traces) {
        this.own = own;
        this.turns = turns;
        this.sliceTagger = sliceTagger;
        this.classified = metrics.counter(PaperConsumer.CONSUMED);
        this.traces = traces;
    }

    /** False if the run has to go through Kafka, as it also does while this replica has no room for it. */
    boolean takes(Run run, TopicPartition partition) {
        int size = run.papers().stream()
                .mapToInt(each -> (int) each.paper().length())
                .sum();
        if (run.settings().options().mode() != Mode.FAST || !own.contains(partition) || !characters.tryAcquire(size)) {
            return false;
        }
        int count = run.papers().size();
        waiting.addAndGet(count);
        Uni<Tagger> tagger = turns.tagger(run.settings());
        String trace = Traces.current();
        var unused = turns.schedule(
                        run.owner(),
                        run.batch(),
                        tagger,
                        earlier -> traces.within("tag papers", trace, () -> sliceTagger.store(run, tagger)))
                .thenRun(() -> {
                    characters.release(size);
                    waiting.addAndGet(-count);
                    classified.increment(count);
                });
        return true;
    }

    /** The papers that have been taken and not yet stored. */
    long waiting() {
        return waiting.get();
    }
}

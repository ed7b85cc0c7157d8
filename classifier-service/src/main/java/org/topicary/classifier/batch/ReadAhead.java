package org.topicary.classifier.batch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Bounds what the consumer has taken and not finished. It takes far more than it works on, or it could not see the few
 * papers of one publisher behind the many of another. A publisher's partition is paused while its share is full. The
 * service's own is not, as its owners share it, and their jobs keep it short.
 */
final class ReadAhead {
    private static final long MAX_CHARACTERS = 48_000_000;
    private static final long PARTITION_WEIGHT = 8_000_000;

    /** Makes a partition's share 8,000 papers in fast mode, or 160 in best. */
    private static final int WEIGHT_OF_COST = 1000;

    private final BiConsumer<TopicPartition, Boolean> pause;
    private final Map<TopicPartition, Long> weights = new HashMap<>();
    private final Set<TopicPartition> paused = new HashSet<>();
    private long characters;

    ReadAhead(BiConsumer<TopicPartition, Boolean> pause) {
        this.pause = pause;
    }

    /** A partition is paused anew each time, since Kafka's client resumes all of them after its own pauses. */
    synchronized void take(Slice slice) {
        characters += slice.characters();
        TopicPartition partition = partition(slice);
        if (!slice.first().topicSuffix().isEmpty()
                && weights.merge(partition, weight(slice), Long::sum) > PARTITION_WEIGHT) {
            paused.add(partition);
            pause.accept(partition, true);
        }
    }

    synchronized void release(Slice slice) {
        characters -= slice.characters();
        TopicPartition partition = partition(slice);
        Long left = weights.computeIfPresent(
                partition, (same, held) -> held == weight(slice) ? null : held - weight(slice));
        if ((left == null || left < PARTITION_WEIGHT / 2) && paused.remove(partition)) {
            pause.accept(partition, false);
        }
        notifyAll();
    }

    synchronized void awaitRoom() throws InterruptedException {
        while (characters > MAX_CHARACTERS) {
            wait();
        }
    }

    private static long weight(Slice slice) {
        return Math.max(
                slice.characters(),
                (long) WEIGHT_OF_COST * slice.first().cost() * slice.papers().size());
    }

    private static TopicPartition partition(Slice slice) {
        return new TopicPartition(
                slice.first().record().topic(), slice.first().record().partition());
    }
}

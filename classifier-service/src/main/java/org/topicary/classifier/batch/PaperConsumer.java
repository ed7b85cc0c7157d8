package org.topicary.classifier.batch;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Acknowledgment;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.tagging.Tagger;

/**
 * This replica's share of the submitted papers. They are cut into slices, at which their owners take turns, whatever their
 * order on the partitions. Offsets are committed only as far as all results have been stored or sent.
 */
@Singleton
class PaperConsumer {
    static final String CONSUMED = "topicary.papers.consumed";

    private static final Logger LOG = Logger.getLogger(PaperConsumer.class);
    private static final String CHANNEL = "papers";

    private final Turns turns;
    private final SliceTagger sliceTagger;
    private final PaperTopics topics;
    private final Counter classified;
    private final ReadAhead readAhead;

    PaperConsumer(
            Turns turns, SliceTagger sliceTagger, PaperTopics topics, KafkaClientService kafka, MeterRegistry metrics) {
        this.turns = turns;
        this.sliceTagger = sliceTagger;
        this.topics = topics;
        this.classified = metrics.counter(CONSUMED);
        this.readAhead = new ReadAhead((partition, paused) -> setPaused(kafka, partition, paused));
    }

    @Incoming(CHANNEL)
    @Blocking
    @Acknowledgment(Acknowledgment.Strategy.MANUAL)
    CompletionStage<Void> onPapers(Message<ConsumerRecords<String, String>> poll) throws InterruptedException {
        var papers = new ArrayList<SubmittedPaper>();
        for (ConsumerRecord<String, String> record : poll.getPayload()) {
            try {
                papers.add(SubmittedPaper.read(record));
            } catch (ProblemException unreadable) {
                turns.persevere(() -> SliceTagger.awaitUnlessHopeless(topics.setAside(record, unreadable.problem())));
            }
        }
        var prepared = new HashMap<TaggerSettings, Uni<Tagger>>();
        CompletableFuture<?>[] slices = Slice.of(papers).stream()
                .map(slice ->
                        schedule(slice, prepared.computeIfAbsent(slice.first().settings(), turns::tagger)))
                .toArray(CompletableFuture[]::new);
        int count = poll.getPayload().count();
        var unused = CompletableFuture.allOf(slices)
                .thenRun(() -> classified.increment(count))
                .thenCompose(done -> poll.ack());
        readAhead.awaitRoom();
        return CompletableFuture.completedFuture(null);
    }

    private CompletableFuture<?> schedule(Slice slice, Uni<Tagger> tagger) {
        readAhead.take(slice);
        return turns.schedule(
                        slice.first().owner(),
                        slice.first().lane(),
                        tagger,
                        earlier -> sliceTagger.run(slice, tagger, earlier))
                .thenRun(() -> readAhead.release(slice));
    }

    /** It may have gone to another replica meanwhile. */
    private static void setPaused(KafkaClientService kafka, TopicPartition partition, boolean paused) {
        kafka.getConsumer(CHANNEL)
                .runOnPollingThread(consumer -> {
                    List<TopicPartition> assigned = consumer.assignment().stream()
                            .filter(partition::equals)
                            .toList();
                    if (paused) {
                        consumer.pause(assigned);
                    } else {
                        consumer.resume(assigned);
                    }
                })
                .subscribe()
                .with(done -> {}, failure -> LOG.debugf("The consumer is closing: %s", failure.getMessage()));
    }
}

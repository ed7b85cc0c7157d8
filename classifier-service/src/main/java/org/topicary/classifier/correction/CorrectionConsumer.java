package org.topicary.classifier.correction;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.collection.Held;
import org.topicary.contracts.Texts;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.outbox.Inbox;

/** Takes corrections from {@code paper.corrected.NAME}, for the collections of the publisher of that name alone. */
@Singleton
class CorrectionConsumer {
    private final Inbox inbox;
    private final Catalogue catalogue;
    private final CorrectionStore store;

    CorrectionConsumer(Inbox inbox, Catalogue catalogue, CorrectionStore store) {
        this.inbox = inbox;
        this.catalogue = catalogue;
        this.store = store;
    }

    @Incoming("corrections")
    @Blocking
    void onCorrected(ConsumerRecord<String, String> record) {
        String publisher =
                record.topic().substring(EventType.PAPER_CORRECTED.topic().length() + 1);
        inbox.take(EventType.PAPER_CORRECTED, record.topic(), record.value(), event -> {
            CorrectionRequest correction = event.data().correction();
            if (correction == null) {
                throw ProblemCode.INVALID_INPUT.because("The event's data needs a collection and a correction.");
            }
            Held collection = catalogue.findOfPublisher(
                    Texts.given("collection", event.data().collection()), publisher);
            CollectionScheme where = store.open(collection, correction.scheme());
            return session -> store.correct(session, where, correction, publisher);
        });
    }
}

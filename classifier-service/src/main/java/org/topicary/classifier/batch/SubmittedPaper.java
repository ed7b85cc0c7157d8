package org.topicary.classifier.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.event.Event;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.event.PaperSubmitted;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.telemetry.Traces;

/** One record of a paper topic. */
record SubmittedPaper(ConsumerRecord<String, String> record, Event<PaperSubmitted> event) {

    static SubmittedPaper read(ConsumerRecord<String, String> record) {
        Event<PaperSubmitted> event = EventType.PAPER_SUBMITTED.read(record.value());
        if (event.data().scheme() == null || event.data().paper() == null) {
            throw ProblemCode.INVALID_INPUT.because("The event's data needs a scheme and a paper.");
        }
        return new SubmittedPaper(record, event);
    }

    /** With the dot before it. Empty on the service's own topic. */
    String topicSuffix() {
        return record.topic().substring(EventType.PAPER_SUBMITTED.topic().length());
    }

    /** It is believed only on the service's own topic. */
    PaperSubmitted.@Nullable Place place() {
        return topicSuffix().isEmpty() ? event.data().batch() : null;
    }

    /** Its batch, or else its partition. */
    String lane() {
        PaperSubmitted.Place place = place();
        return place == null ? record.topic() + "/" + record.partition() : place.id();
    }

    String owner() {
        PaperSubmitted.Place place = place();
        return place == null ? record.topic() : requireNonNullElse(place.owner(), place.id());
    }

    TaggerSettings settings() {
        PaperSubmitted.Place place = place();
        return new TaggerSettings(
                event.data().scheme(),
                requireNonNullElse(event.data().options(), ClassifyOptions.DEFAULTS),
                place == null ? ModelUser.ANYONE : ModelUser.ofBatch(place.citesPapers()));
    }

    /** About how long it takes, where a paper in fast mode is 1. */
    int cost() {
        ClassifyOptions options = event.data().options();
        return options != null && options.mode() == Mode.FAST ? 1 : 50;
    }

    /** A publisher may name it in the record's header or in the event. Empty for none. */
    String trace() {
        Header header = record.headers().lastHeader(Traces.HEADER);
        return header != null && header.value() != null
                ? new String(header.value(), UTF_8)
                : requireNonNullElse(event.traceparent(), "");
    }
}

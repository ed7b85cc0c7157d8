package org.topicary.contracts.event;

import io.smallrye.graphql.api.Nullable;
import java.time.Instant;

/** A CloudEvent 1.0 in its structured JSON form. The same event may be delivered twice, with the same id. */
public record Event<T>(
        String specversion,
        String id,
        String source,
        String type,
        String subject,
        Instant time,
        T data,
        @Nullable String traceparent) {
    public static final String MEDIA_TYPE = "application/cloudevents+json";

    public Event<T> withId(String other) {
        return new Event<>(specversion, other, source, type, subject, time, data, traceparent);
    }

    /** With the attribute of CloudEvents' extension for distributed tracing. */
    public Event<T> inTrace(@Nullable String parent) {
        return new Event<>(specversion, id, source, type, subject, time, data, parent);
    }
}

package org.topicary.contracts.event;

import java.time.Instant;

/** A CloudEvent 1.0 in its structured JSON form. The same event may be delivered twice, with the same id. */
public record Event<T>(
        String specversion, String id, String source, String type, String subject, Instant time, T data) {
    public static final String MEDIA_TYPE = "application/cloudevents+json";

    public Event<T> withId(String other) {
        return new Event<>(specversion, other, source, type, subject, time, data);
    }
}

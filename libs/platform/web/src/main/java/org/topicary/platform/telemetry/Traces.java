package org.topicary.platform.telemetry;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries a trace over what waits in a table or a topic, as a W3C {@code traceparent}. Quarkus does so for HTTP. */
@Singleton
public final class Traces {
    public static final String HEADER = "traceparent";

    private static final TextMapGetter<String> ONLY_PARENT = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String parent) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String parent, String key) {
            return key.equals(HEADER) ? parent : null;
        }
    };

    private final Tracer tracer;

    Traces(Tracer tracer) {
        this.tracer = tracer;
    }

    /** Null where nothing is being traced. */
    public static @Nullable String current() {
        return parentOf(Span.current());
    }

    public static @Nullable String parentOf(Span span) {
        var fields = new HashMap<String, String>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.root().with(span), fields, (unused, key, value) -> fields.put(key, value));
        return fields.get(HEADER);
    }

    /** The caller ends the span. Without a parent it begins a trace. */
    public Span resume(String name, @Nullable String parent) {
        return tracer.spanBuilder(name)
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), parent, ONLY_PARENT))
                .startSpan();
    }

    public void within(String name, @Nullable String parent, Runnable work) {
        Span span = resume(name, parent);
        try (Scope ignored = span.makeCurrent()) {
            work.run();
        } finally {
            span.end();
        }
    }
}

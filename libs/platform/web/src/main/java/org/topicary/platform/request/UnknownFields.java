package org.topicary.platform.request;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Warns of the fields of a request's JSON body that its record does not have. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
class UnknownFields implements ReaderInterceptor {
    /** The request whose body this thread is reading. The same mapper also reads other services' answers. */
    private static final ThreadLocal<RoutingContext> READING = new ThreadLocal<>();

    private final CurrentVertxRequest request;

    UnknownFields(CurrentVertxRequest request) {
        this.request = request;
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext body) throws IOException {
        READING.set(request.getCurrent());
        try {
            return body.proceed();
        } finally {
            READING.remove();
        }
    }

    /** Jackson asks this before it skips a field. */
    @Singleton
    static class Reporter extends DeserializationProblemHandler implements ObjectMapperCustomizer {
        @Override
        public void customize(ObjectMapper mapper) {
            mapper.addHandler(this);
        }

        @Override
        public boolean handleUnknownProperty(
                DeserializationContext context, JsonParser json, JsonDeserializer<?> reader, Object bean, String name) {
            RoutingContext request = READING.get();
            if (request != null) {
                List<String> known = Stream.ofNullable(reader.getKnownPropertyNames())
                        .flatMap(Collection::stream)
                        .map(String::valueOf)
                        .toList();
                Warnings.unknown(request, "field", name, known);
            }
            return false;
        }
    }
}

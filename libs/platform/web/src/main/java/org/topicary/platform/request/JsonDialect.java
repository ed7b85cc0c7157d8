package org.topicary.platform.request;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;
import org.topicary.contracts.Json;

/** Makes Quarkus read and write JSON as the rest of Topicary does. */
@Singleton
class JsonDialect implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}

package org.topicary.platform.remote;

import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.topicary.contracts.Json;
import org.topicary.contracts.query.Listing;

/** Joins the array and the headers of another service's answer. */
final class ListingReader implements MessageBodyReader<Listing<?>> {
    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
        return type == Listing.class;
    }

    @Override
    public Listing<?> readFrom(
            Class<Listing<?>> type,
            Type generic,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        return Listing.read(body, Json.MAPPER.constructType(generic), headers::getFirst);
    }
}

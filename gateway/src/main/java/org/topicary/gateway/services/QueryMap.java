package org.topicary.gateway.services;

import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.core.MultivaluedMap;
import org.jspecify.annotations.Nullable;

/** The query parameters of a route that has many optional parameters. */
public final class QueryMap {
    private final MultivaluedMap<String, String> query = new MultivaluedHashMap<>();

    /** A parameter without a value, as an empty field of a form has, is left out. */
    public QueryMap with(String name, @Nullable Object value) {
        if (value != null && !value.toString().isBlank()) {
            query.putSingle(name, value.toString());
        }
        return this;
    }

    public MultivaluedMap<String, String> query() {
        return query;
    }
}

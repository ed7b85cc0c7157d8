package org.topicary.api;

import jakarta.ws.rs.DefaultValue;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.query.Page;

/**
 * Asks for one page of a list.
 *
 * @param after the cursor that came with the page before
 */
public record PageQuery(
        @RestQuery @DefaultValue("100") @Between(min = 1, max = Page.MAX_SIZE)
        int first,

        @RestQuery @Nullable String after) {
    public static PageQuery first(int size) {
        return new PageQuery(size, null);
    }

    public Page parse() {
        return Page.of(first, after);
    }

    /** For a list that belongs to one version of a scheme. */
    public Page parse(String version) {
        return Page.of(version, first, after);
    }
}

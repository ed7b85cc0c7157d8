package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.scheme.SearchPage;

@Path("/api/v1/search")
public interface SearchRoutes {

    @GET
    @Operation(summary = "A page of the topics that fit a text, in one scheme or in all")
    Uni<SearchPage> search(
            @RestQuery String q,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String language,
            @RestQuery @DefaultValue("20") @Between(min = 1, max = Page.MAX_SIZE) int first,
            @RestQuery @Nullable String after);
}

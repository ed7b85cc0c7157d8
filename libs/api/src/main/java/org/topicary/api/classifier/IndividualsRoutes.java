package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.MediaTypes;

@Path("/api/v1/collections/{collection}/individuals")
public interface IndividualsRoutes {

    @GET
    @Produces(MediaTypes.CSV)
    @Operation(summary = "The papers with their topics in one scheme, as the table of individuals that a mapping takes")
    Uni<String> individuals(@RestPath String collection, @RestQuery @Nullable String scheme);
}

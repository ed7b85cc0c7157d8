package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.api.Between;
import org.topicary.contracts.usage.Usage;

@Path("/api/v1/schemes/{scheme}/usage")
public interface UsageRoutes {

    @GET
    @Operation(summary = "Downloads and topic requests by format, and the most requested topics")
    Uni<Usage> usage(
            @RestPath String scheme,
            @RestQuery @DefaultValue("365") @Between(min = 1, max = 36_500) int days,
            @RestQuery @DefaultValue("25") @Between(min = 0, max = 1_000_000) int top);
}

package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.conference.Conference;

@Path("/api/v1/conferences")
public interface ConferenceListRoutes {

    @GET
    @Operation(summary = "The published conferences, or the editions of one series, in the order of time")
    Uni<List<Conference>> conferences(@RestQuery @Nullable String series);
}

package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.conference.ConferenceBase;
import org.topicary.contracts.conference.NewConferenceBase;

@Path("/api/v1/conference-base")
public interface ConferenceBaseRoutes {

    @GET
    @Operation(summary = "What the IRIs of conferences, people and organisations begin with")
    Uni<ConferenceBase> conferenceBase();

    @PUT
    @Operation(summary = "Changes that, and so every one of those IRIs")
    Uni<ConferenceBase> changeConferenceBase(@Nullable NewConferenceBase body);
}

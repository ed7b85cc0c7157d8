package org.topicary.api.common;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.status.ServiceStatus;

/** Tells the gateway which releases this replica serves. */
@Path("/internal/status")
public interface StatusRoutes {

    @GET
    @Operation(hidden = true)
    Uni<ServiceStatus> status();
}

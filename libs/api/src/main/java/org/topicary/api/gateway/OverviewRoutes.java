package org.topicary.api.gateway;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.status.ServiceStatus;

@Path("/")
public interface OverviewRoutes {

    @GET
    @Path("api/v1")
    @Operation(summary = "The addresses of the APIs and of their descriptions")
    Uni<Map<String, String>> addresses();

    @GET
    @Path("api/v1/status")
    @Operation(summary = "Whether each service is ready, and the releases that it serves")
    Uni<List<ServiceStatus>> status();
}

package org.topicary.gateway.operations;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.status.ServiceStatus;
import org.topicary.gateway.services.OntologyCache;
import org.topicary.gateway.services.Service;
import org.topicary.gateway.services.Services;

@Path("/")
class OverviewResource {
    private final Services services;
    private final OntologyCache cache;

    OverviewResource(Services services, OntologyCache cache) {
        this.cache = cache;
        this.services = services;
    }

    @GET
    @Path("api/v1")
    @Operation(summary = "The addresses of the APIs and of their descriptions")
    public Map<String, String> addresses() {
        var addresses = new TreeMap<>(Map.of(
                "graphql", "/graphql",
                "graphql schema", "/graphql/schema.graphql",
                "sparql", "/sparql",
                "schemes", "/api/v1/schemes",
                "status", "/api/v1/status",
                "openapi gateway", "/q/openapi"));
        for (Service service : Service.values()) {
            addresses.put("openapi " + service.fullName(), "/api/v1/openapi/" + service.fullName());
        }
        return addresses;
    }

    @GET
    @Path("api/v1/status")
    @Operation(summary = "Whether each service is ready, and the releases that it serves")
    public Uni<List<ServiceStatus>> status() {
        return services.status().invoke(cache::forgetCurrentReleases);
    }
}

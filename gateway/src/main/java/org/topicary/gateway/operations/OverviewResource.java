package org.topicary.gateway.operations;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.topicary.api.gateway.OverviewRoutes;
import org.topicary.contracts.status.ServiceStatus;
import org.topicary.gateway.services.OntologyCache;
import org.topicary.gateway.services.Service;
import org.topicary.gateway.services.Services;

class OverviewResource implements OverviewRoutes {
    private final Services services;
    private final OntologyCache cache;

    OverviewResource(Services services, OntologyCache cache) {
        this.cache = cache;
        this.services = services;
    }

    @Override
    @Blocking
    public Uni<Map<String, String>> addresses() {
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
        return Uni.createFrom().item(addresses);
    }

    @Override
    public Uni<List<ServiceStatus>> status() {
        return services.status().invoke(cache::forgetCurrentReleases);
    }
}

package org.topicary.platform.release;

import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.status.ServiceStatus;
import org.topicary.platform.database.Outages;

/** Tells the gateway which releases this replica serves. */
@Path("/internal/status")
class StatusResource {
    private final ServedReleases releases;
    private final Outages outages;
    private final String service;

    StatusResource(
            ServedReleases releases,
            Outages outages,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        this.releases = releases;
        this.outages = outages;
        this.service = service;
    }

    @GET
    @NonBlocking
    @Operation(hidden = true)
    public ServiceStatus status() {
        return new ServiceStatus(
                service, releases.warm(), releases.all(), outages.current().orElse(null));
    }
}

package org.topicary.platform.release;

import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.status.ServiceStatus;

/** Tells the gateway which releases this replica serves. */
@Path("/internal/status")
class StatusResource {
    private final ServedReleases releases;
    private final String service;

    StatusResource(ServedReleases releases, @ConfigProperty(name = "quarkus.application.name") String service) {
        this.releases = releases;
        this.service = service;
    }

    @GET
    @NonBlocking
    @Operation(hidden = true)
    public ServiceStatus status() {
        return new ServiceStatus(service, releases.warm(), releases.all());
    }
}

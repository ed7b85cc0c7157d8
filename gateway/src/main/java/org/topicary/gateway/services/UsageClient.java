package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.usage.Usage;

/** The usage counts in ontology-service. */
@RegisterRestClient(configKey = "ontology-service")
public interface UsageClient {
    @GET
    @Path("/api/v1/schemes/{scheme}/usage")
    Uni<Usage> usage(@RestPath String scheme, @RestQuery int days, @RestQuery int top);
}

package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.audit.Ancestry;
import org.topicary.contracts.audit.AuditPage;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.Severity;

/** The audit's routes in ontology-service. */
@RegisterRestClient(configKey = "ontology-service")
@Path("/api/v1/schemes/{scheme}/audit")
public interface AuditClient {
    @GET
    Uni<AuditPage> audit(
            @RestPath String scheme,
            @RestQuery String version,
            @RestQuery @Nullable FindingKind kind,
            @RestQuery Severity severity,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("ancestry")
    Uni<Ancestry> ancestry(@RestPath String scheme, @RestQuery String version, @RestQuery String topic);
}

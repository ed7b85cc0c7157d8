package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.Enrichment;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.classification.Paper;

/** The routes of classifier-service that GraphQL is made of. */
@RegisterRestClient(configKey = "classifier-service")
@Path("/api/v1")
public interface ClassifierClient {
    @POST
    @Path("schemes/{scheme}/classify")
    Uni<Classification> classify(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable Mode mode,
            @RestQuery @Nullable Enrichment enrichment,
            Paper paper);
}

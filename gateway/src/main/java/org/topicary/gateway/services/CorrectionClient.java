package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.correction.CorrectedPaper;
import org.topicary.contracts.correction.CorrectionRequest;
import org.topicary.contracts.correction.DeskPaper;
import org.topicary.contracts.correction.UncheckedPaper;

/** The routes of classifier-service for corrections and their desk. */
@RegisterRestClient(configKey = "classifier-service")
@Path("/api/v1/collections/{collection}")
public interface CorrectionClient {
    @POST
    @Path("corrections")
    Uni<CorrectedPaper> correct(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            CorrectionRequest correction);

    @POST
    @Path("corrections/undo")
    Uni<CorrectedPaper> undo(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery String paper,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String expectedRevision);

    @GET
    @Path("corrections")
    Uni<RestResponse<List<CorrectedPaper>>> corrected(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("desk")
    Uni<RestResponse<List<UncheckedPaper>>> unchecked(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("desk/paper")
    Uni<DeskPaper> paper(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String collection,
            @RestQuery String paper,
            @RestQuery @Nullable String scheme);
}

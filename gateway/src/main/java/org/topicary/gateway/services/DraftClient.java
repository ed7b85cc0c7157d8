package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.audit.FixRequest;
import org.topicary.contracts.audit.ProposedFixes;
import org.topicary.contracts.draft.DraftCheck;
import org.topicary.contracts.draft.DraftStatus;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.scheme.DiffPage;
import org.topicary.contracts.scheme.ReleaseNotes;

/** The routes of ontology-service by which schemes are edited and released. */
@RegisterRestClient(configKey = "ontology-service")
@Path("/api/v1/schemes/{scheme}")
public interface DraftClient {
    @GET
    @Path("draft")
    Uni<DraftStatus> draft(@HeaderParam("Authorization") @Nullable String authorization, @RestPath String scheme);

    @POST
    @Path("draft/changes")
    Uni<EditResult> edit(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String scheme, EditRequest request);

    @DELETE
    @Path("draft/changes/{id}")
    Uni<EditResult> undo(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestPath String id,
            @RestQuery @Nullable Integer revision);

    @GET
    @Path("draft/check")
    Uni<DraftCheck> check(@HeaderParam("Authorization") @Nullable String authorization, @RestPath String scheme);

    @GET
    @Path("draft/diff")
    Uni<DiffPage> preview(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @POST
    @Path("releases/from-draft")
    Uni<Job> release(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            ReleaseRequest request);

    @POST
    @Path("releases/{version}/restore")
    Uni<Job> rollBack(
            @HeaderParam("Authorization") @Nullable String authorization,
            @RestPath String scheme,
            @RestPath String version,
            ReleaseRequest request);

    @GET
    @Path("releases/{version}/notes")
    Uni<ReleaseNotes> notes(@RestPath String scheme, @RestPath String version);

    @POST
    @Path("audit/proposals")
    Uni<ProposedFixes> proposeFixes(
            @HeaderParam("Authorization") @Nullable String authorization, @RestPath String scheme, FixRequest request);
}

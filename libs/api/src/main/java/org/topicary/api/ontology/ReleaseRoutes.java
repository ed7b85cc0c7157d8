package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.scheme.ReleaseNotes;

@Path("/api/v1/schemes/{scheme}/releases")
public interface ReleaseRoutes {

    @POST
    @Path("from-draft")
    @Operation(summary = "Starts a job that releases the draft, if it is consistent")
    Uni<Job> releaseDraft(@RestPath String scheme, @Nullable ReleaseRequest body);

    @POST
    @Path("{version}/restore")
    @Operation(summary = "Starts a job that rolls back to this release, by releasing its content anew")
    Uni<Job> rollBack(@RestPath String scheme, @RestPath String version, @Nullable ReleaseRequest body);

    @GET
    @Path("{version}/notes")
    @Operation(summary = "What a release brought")
    Uni<ReleaseNotes> notes(@RestPath String scheme, @RestPath String version);
}

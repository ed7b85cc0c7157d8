package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.draft.DraftCheck;
import org.topicary.contracts.draft.DraftStatus;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.draft.NewScheme;
import org.topicary.contracts.scheme.DiffPage;

@Path("/api/v1/schemes/{scheme}/draft")
public interface DraftRoutes {

    @POST
    @Operation(summary = "Begins a new scheme: an empty release 0.0, and a draft that holds the edits, all or none")
    Uni<BegunScheme> begin(@RestPath String scheme, NewScheme request);

    @GET
    @Operation(summary = "The changes that the next release will have")
    Uni<DraftStatus> draft(@RestPath String scheme);

    @POST
    @Path("changes")
    @Operation(summary = "Makes edits in the draft, all or none")
    Uni<EditResult> edit(@RestPath String scheme, EditRequest request);

    @DELETE
    @Path("changes/{id}")
    @Operation(summary = "Undoes a change in the draft. The id 'last' means your own latest one")
    Uni<EditResult> undo(@RestPath String scheme, @RestPath String id, @RestQuery @Nullable Integer revision);

    @GET
    @Path("check")
    @Operation(summary = "The faults that the draft has brought in, and whether they keep it from being released")
    Uni<DraftCheck> check(@RestPath String scheme);

    @GET
    @Path("diff")
    @Operation(summary = "A page of what releasing the draft would change")
    Uni<DiffPage> draftDiff(@RestPath String scheme, @BeanParam PageQuery page);
}

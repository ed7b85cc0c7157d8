package org.topicary.ontology.conference.publish;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.Roles;
import org.topicary.contracts.conference.StagingReport;

@Path("/api/v1/staged-conferences")
@Blocking
class StagedResource {
    private final StagedUploads stage;
    private final SecurityIdentity caller;

    StagedResource(StagedUploads stage, SecurityIdentity caller) {
        this.stage = stage;
        this.caller = caller;
    }

    @GET
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    @Operation(summary = "The reports of your uploads that are not published; for an editor, of everybody's")
    public Uni<List<StagingReport>> stagedConferences() {
        return stage.reports("", StagedUploads.User.of(caller))
                .map(all -> all.stream().filter(report -> !report.published()).toList());
    }
}

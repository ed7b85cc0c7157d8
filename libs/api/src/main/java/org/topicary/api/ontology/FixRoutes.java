package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.audit.FixRequest;
import org.topicary.contracts.audit.ProposedFixes;

@Path("/api/v1/schemes/{scheme}/audit/proposals")
public interface FixRoutes {

    @POST
    @Operation(summary = "Sends the fixes of the current release's findings to the review queue")
    Uni<ProposedFixes> proposeFixes(@RestPath String scheme, FixRequest request);
}

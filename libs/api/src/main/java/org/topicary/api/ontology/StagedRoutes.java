package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.conference.StagingReport;

@Path("/api/v1/staged-conferences")
public interface StagedRoutes {

    @GET
    @Operation(summary = "The reports of your uploads that are not published; for an editor, of everybody's")
    Uni<List<StagingReport>> stagedConferences();
}

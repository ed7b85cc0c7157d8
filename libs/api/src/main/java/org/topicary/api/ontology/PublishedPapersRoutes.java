package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.conference.PublishedPapers;

/** For classifier-service, which makes a collection of a published conference. */
@Path("/internal/conferences/{conference}")
public interface PublishedPapersRoutes {

    @GET
    @Operation(hidden = true)
    Uni<PublishedPapers> papers(@RestPath String conference);
}

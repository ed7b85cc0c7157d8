package org.topicary.api.mapping;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.mapping.AcceptedLink;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingRevision;
import org.topicary.contracts.mapping.TopicMatch;

/** What the other programs fetch in bulk. The gateway does not route here. */
@Path("/internal")
public interface BulkLinkRoutes {

    @POST
    @Path("matches/{scheme}")
    @Operation(hidden = true)
    Uni<List<List<TopicMatch>>> matches(@RestPath String scheme, List<String> iris);

    @POST
    @Path("mappings/{source}/{target}/links")
    @Operation(hidden = true)
    Uni<List<MappingLink>> linksOf(@RestPath String source, @RestPath String target, List<String> iris);

    @GET
    @Path("mappings")
    @Operation(hidden = true)
    Uni<List<MappingRevision>> revisions();

    @GET
    @Path("mappings/{source}/{target}")
    @Operation(hidden = true)
    Uni<List<AcceptedLink>> accepted(@RestPath String source, @RestPath String target);
}

package org.topicary.mapping.link;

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
class InternalResource {
    private final Mappings mappings;

    InternalResource(Mappings mappings) {
        this.mappings = mappings;
    }

    @POST
    @Path("matches/{scheme}")
    @Operation(hidden = true)
    public List<List<TopicMatch>> matches(@RestPath String scheme, List<String> iris) {
        return mappings.matches(scheme, iris);
    }

    @POST
    @Path("mappings/{source}/{target}/links")
    @Operation(hidden = true)
    public List<MappingLink> linksOf(@RestPath String source, @RestPath String target, List<String> iris) {
        return mappings.linksOf(new MappingKey(source, target), iris);
    }

    @GET
    @Path("mappings")
    @Operation(hidden = true)
    public List<MappingRevision> revisions() {
        return mappings.revisions();
    }

    @GET
    @Path("mappings/{source}/{target}")
    @Operation(hidden = true)
    public List<AcceptedLink> accepted(@RestPath String source, @RestPath String target) {
        return mappings.accepted(new MappingKey(source, target));
    }
}

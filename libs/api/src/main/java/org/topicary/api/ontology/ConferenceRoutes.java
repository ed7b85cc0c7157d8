package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.conference.Conference;
import org.topicary.contracts.conference.ConferenceEvent;
import org.topicary.contracts.conference.ConferencePaper;
import org.topicary.contracts.conference.ConferencePaperPage;
import org.topicary.contracts.scheme.ExportFormat;

@Path("/api/v1/conferences/{conference}")
public interface ConferenceRoutes {

    @GET
    @Operation(summary = "A published conference")
    Uni<Conference> conference(@RestPath String conference);

    @GET
    @Path("papers")
    @Operation(summary = "A page of its papers. A topic counts with its descendants")
    Uni<ConferencePaperPage> conferencePapers(
            @RestPath String conference, @RestQuery @Nullable String topic, @BeanParam PageQuery page);

    @GET
    @Path("papers/{id}")
    @Operation(summary = "One of its papers")
    Uni<ConferencePaper> conferencePaper(@RestPath String conference, @RestPath String id);

    @GET
    @Path("events")
    @Operation(summary = "Its tracks, sessions and talks, in the order of time")
    Uni<List<ConferenceEvent>> conferenceEvents(@RestPath String conference);

    @GET
    @Path("dump")
    @Operation(
            summary = "Its graph as nt, ttl, owl, jsonld or csv; with aligned=true, with the alignments materialised")
    Uni<Response> conferenceDump(
            @RestPath String conference,
            @RestQuery @DefaultValue("ttl") ExportFormat format,
            @RestQuery @DefaultValue("false") boolean aligned);
}

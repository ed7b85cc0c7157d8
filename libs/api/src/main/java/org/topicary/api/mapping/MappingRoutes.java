package org.topicary.api.mapping;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.api.Between;
import org.topicary.api.PageQuery;
import org.topicary.contracts.mapping.ExchangeFormat;
import org.topicary.contracts.mapping.LinkPage;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.contracts.mapping.TopLink;
import org.topicary.contracts.mapping.TopicMatch;
import org.topicary.contracts.query.Listing;

@Path("/api/v1")
public interface MappingRoutes {

    @GET
    @Path("mappings")
    @Operation(summary = "All mappings")
    Uni<List<MappingSummary>> mappings();

    @GET
    @Path("mappings/{source}/{target}")
    @Operation(summary = "A mapping's counts, and its last run")
    Uni<MappingSummary> mapping(@RestPath String source, @RestPath String target);

    @GET
    @Path("mappings/{source}/{target}/links")
    @Operation(summary = "A mapping's links: unless others are asked for, the proposed and the accepted ones")
    Uni<LinkPage> links(
            @RestPath String source, @RestPath String target, @BeanParam LinkQuery query, @BeanParam PageQuery page);

    @GET
    @Path("mappings/{source}/{target}/network")
    @Operation(
            summary =
                    "The strongest links between the top classes of the two schemes. X-Total-Count says how many there are")
    Uni<Listing<TopLink>> network(
            @RestPath String source,
            @RestPath String target,
            @RestQuery @DefaultValue("50") @Between(min = 1) int first);

    @GET
    @Path("mappings/{source}/{target}/export")
    @Produces({"text/tab-separated-values", "application/rdf+xml"})
    @Operation(summary = "A mapping as SSSOM or as an OAEI alignment: unless others are asked for, the decided links")
    Response exportMapping(
            @RestPath String source,
            @RestPath String target,
            @BeanParam LinkQuery query,
            @RestQuery @DefaultValue("sssom") ExchangeFormat format,
            @RestQuery @DefaultValue(ExchangeFormat.NO_LICENSE) String license);

    @GET
    @Path("schemes/{scheme}/matches")
    @Operation(summary = "The accepted counterparts of a topic, given by id, label or IRI, in all other schemes")
    Uni<List<TopicMatch>> matches(@RestPath String scheme, @RestQuery String topic);
}

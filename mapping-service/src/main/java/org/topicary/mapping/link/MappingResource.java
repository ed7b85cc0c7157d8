package org.topicary.mapping.link;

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
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.exchange.AlignmentFormat;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.alignment.exchange.Sssom;
import org.topicary.contracts.Listing;
import org.topicary.contracts.Texts;
import org.topicary.contracts.mapping.ExchangeFormat;
import org.topicary.contracts.mapping.LinkPage;
import org.topicary.contracts.mapping.LinkStatus;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.contracts.mapping.TopLink;
import org.topicary.contracts.mapping.TopicMatch;
import org.topicary.contracts.query.QueryParameters;

@Path("/api/v1")
class MappingResource {
    private static final int MAX_PAGE = 10_000;

    private final Mappings mappings;
    private final CurrentReleases ends;

    MappingResource(Mappings mappings, CurrentReleases ends) {
        this.mappings = mappings;
        this.ends = ends;
    }

    @GET
    @Path("mappings")
    @Operation(summary = "All mappings")
    public List<MappingSummary> mappings() {
        return mappings.all();
    }

    @GET
    @Path("mappings/{source}/{target}")
    @Operation(summary = "A mapping's counts, and its last run")
    public MappingSummary mapping(@RestPath String source, @RestPath String target) {
        return mappings.summary(new MappingKey(source, target));
    }

    @GET
    @Path("mappings/{source}/{target}/links")
    @Operation(summary = "A mapping's links: unless others are asked for, the proposed and the accepted ones")
    public LinkPage links(
            @RestPath String source,
            @RestPath String target,
            @BeanParam FilterParameters filter,
            @RestQuery @DefaultValue("100") String first,
            @RestQuery @Nullable String after) {
        return mappings.page(
                new MappingKey(source, target),
                filter.parse(() -> ends.classes(source), LinkStatus.PROPOSED, LinkStatus.ACCEPTED),
                QueryParameters.between("first", first, 1, MAX_PAGE),
                Texts.optional("after", after, Texts.MAX_LABEL));
    }

    @GET
    @Path("mappings/{source}/{target}/network")
    @Operation(
            summary =
                    "The strongest links between the top classes of the two schemes. X-Total-Count says how many there are")
    public RestResponse<List<TopLink>> network(
            @RestPath String source, @RestPath String target, @RestQuery @DefaultValue("50") String first) {
        var pair = new MappingKey(source, target);
        int limit = QueryParameters.between("first", first, 1, Integer.MAX_VALUE);
        mappings.require(pair);
        List<TopLink> all = MappingNetwork.of(
                ends.of(pair), mappings.links(pair, LinkFilter.of(LinkStatus.PROPOSED, LinkStatus.ACCEPTED)));
        return RestResponse.ResponseBuilder.ok(all.stream().limit(limit).toList())
                .header(Listing.TOTAL_COUNT, all.size())
                .build();
    }

    @GET
    @Path("mappings/{source}/{target}/export")
    @Produces({"text/tab-separated-values", "application/rdf+xml"})
    @Operation(summary = "A mapping as SSSOM or as an OAEI alignment: unless others are asked for, the decided links")
    public Response exportMapping(
            @RestPath String source,
            @RestPath String target,
            @BeanParam FilterParameters filter,
            @RestQuery @DefaultValue("sssom") String format,
            @RestQuery @DefaultValue(Sssom.NO_LICENSE) String license) {
        var pair = new MappingKey(source, target);
        boolean sssom = QueryParameters.oneOf("format", format, ExchangeFormat.class) == ExchangeFormat.SSSOM;
        mappings.require(pair);
        List<MappingLink> links = mappings.links(
                pair, filter.parse(() -> ends.classes(source), LinkStatus.ACCEPTED, LinkStatus.REJECTED));
        return Response.ok(
                        sssom
                                ? Sssom.write(source, target, license, links)
                                : AlignmentFormat.write(source, target, links),
                        (sssom ? "text/tab-separated-values" : "application/rdf+xml") + ";charset=utf-8")
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + source + "-" + target + (sssom ? ".sssom.tsv" : ".rdf") + "\"")
                .build();
    }

    @GET
    @Path("schemes/{scheme}/matches")
    @Operation(summary = "The accepted counterparts of a topic, given by id, label or IRI, in all other schemes")
    public List<TopicMatch> matches(@RestPath String scheme, @RestQuery @Nullable String topic) {
        ClassResolver classes = ends.classes(scheme);
        return mappings.matches(scheme, List.of(classes.iri(QueryParameters.required("topic", topic))))
                .get(0);
    }
}

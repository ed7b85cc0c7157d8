package org.topicary.ontology.sparql;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotAcceptableException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.Variant;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.platform.web.QueryParameters;

@Path("/sparql")
class SparqlResource {
    private static final List<Variant> RESULTS = variants(
            "application/sparql-results+json",
            "application/sparql-results+xml",
            "text/csv",
            "text/tab-separated-values",
            "application/json");
    private static final List<Variant> GRAPHS = variants("text/turtle", "application/n-triples", "application/rdf+xml");

    private final SparqlQueries queries;

    SparqlResource(SparqlQueries queries) {
        this.queries = queries;
    }

    @GET
    @Operation(summary = "Runs a SPARQL query over the current releases")
    public Response query(@RestQuery @Nullable String query, @Context Request request) {
        String text = QueryParameters.required("query", query);
        Variant chosen = request.selectVariant(SparqlQueries.givesGraph(text) ? GRAPHS : RESULTS);
        if (chosen == null) {
            throw new NotAcceptableException();
        }
        MediaType type = chosen.getMediaType();
        StreamingOutput results = out -> queries.run(text, type.getType() + "/" + type.getSubtype(), out);
        return Response.ok(results, type).build();
    }

    @POST
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @Operation(summary = "Runs a SPARQL query over the current releases")
    public Response postQuery(@RestForm @Nullable String query, @Context Request request) {
        return query(query, request);
    }

    @POST
    @Consumes("application/sparql-query")
    @Operation(hidden = true)
    public Response postDirectly(String query, @Context Request request) {
        return query(query, request);
    }

    private static List<Variant> variants(String... mediaTypes) {
        return Variant.mediaTypes(Stream.of(mediaTypes).map(MediaType::valueOf).toArray(MediaType[]::new))
                .build();
    }
}

package org.topicary.ontology.linkeddata;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.ontology.browse.Browser;
import org.topicary.ontology.browse.Browsers;
import org.topicary.ontology.export.ETaggedResponse;
import org.topicary.ontology.export.PublicAddress;
import org.topicary.ontology.usage.UsageCounts;
import org.topicary.platform.request.PortalPage;
import org.topicary.scheme.Topic;
import org.topicary.schemeio.export.OutputSyntax;
import org.topicary.schemeio.export.PlainSkos;

@Path("/schemes/{scheme}")
class TopicResource {
    private final Browsers browsers;
    private final UsageCounts usage;

    TopicResource(Browsers browsers, UsageCounts usage) {
        this.usage = usage;
        this.browsers = browsers;
    }

    @GET
    @Path("topics/{slug}")
    @Operation(summary = "The topic whose IRI ends in the slug, as HTML or RDF, by the Accept header or an extension")
    public Uni<Response> topicBySlug(
            @RestPath String scheme, @RestPath String slug, @RestQuery @Nullable String version, RoutingContext http) {
        return browsers.ask(scheme, version, browser -> {
            // A slug may have dots of its own, so it is first tried whole.
            Optional<Topic> whole = browser.snapshot().resolveSlug(slug);
            if (whole.isPresent()) {
                return topic(browser, whole.get(), Negotiation.accepted(http, MediaType.TEXT_HTML), http);
            }
            int dot = slug.lastIndexOf('.');
            String mediaType =
                    Negotiation.byExtension(slug.substring(dot + 1)).orElseThrow(() -> browser.unknown(slug));
            Topic topic = browser.snapshot()
                    .resolveSlug(slug.substring(0, Math.max(0, dot)))
                    .orElseThrow(() -> browser.unknown(slug));
            return topic(browser, topic, mediaType, http);
        });
    }

    @GET
    @Path("topics")
    @Operation(summary = "The topic with this IRI, as HTML or RDF. It reaches topics that share a slug")
    public Uni<Response> topicByIri(
            @RestPath String scheme,
            @RestQuery @Nullable String iri,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String format,
            RoutingContext http) {
        String wanted = QueryParameters.required("iri", iri);
        String mediaType = format == null
                ? Negotiation.accepted(http, MediaType.TEXT_HTML)
                : Negotiation.byExtension(format)
                        .orElseThrow(() -> ProblemCode.INVALID_INPUT.because(
                                "'format' must be one of html, ttl, nt, rdf, jsonld."));
        return browsers.ask(scheme, version, browser -> topic(browser, browser.find(wanted), mediaType, http));
    }

    private Response topic(Browser browser, Topic topic, String mediaType, RoutingContext http) {
        Optional<OutputSyntax> rdf = OutputSyntax.rdf(mediaType);
        String format =
                rdf.map(syntax -> syntax.name().toLowerCase(Locale.ROOT)).orElse("html");
        usage.topicRequest(browser.release().scheme(), topic, format, http.request());
        if (rdf.isEmpty()) {
            return PortalPage.about(topic.iri());
        }
        String scheme = PublicAddress.of(http).scheme(browser.release().scheme());
        Response answer = ETaggedResponse.response(
                http,
                browser.release(),
                mediaType,
                () -> Response.ok(
                        rdf.get()
                                .text(statements -> new PlainSkos(browser.snapshot(), scheme, statements).topic(topic)),
                        rdf.get().contentType()));
        return Response.fromResponse(answer)
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
                .build();
    }
}

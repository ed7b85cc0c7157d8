package org.topicary.ontology.linkeddata;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.export.PublicAddress;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.request.PortalPage;
import org.topicary.schemeio.export.OutputSyntax;

@Path("/schemes/{scheme}")
class DatasetResource {
    private final ServedReleases served;

    DatasetResource(ServedReleases served) {
        this.served = served;
    }

    @GET
    @Operation(summary = "A release's description in VoID or, for a browser, its page")
    public Uni<Response> dataset(@RestPath String scheme, @RestQuery @Nullable String version, RoutingContext http) {
        return served.resolve(scheme, version)
                .map(release ->
                        Negotiation.accepted(http, OutputSyntax.TTL.mediaType()).equals(MediaType.TEXT_HTML)
                                ? PortalPage.about(scheme)
                                : describe(List.of(release), http));
    }

    static Response describe(List<Release> releases, RoutingContext http) {
        // A browser gets Turtle, which people can read.
        OutputSyntax syntax = OutputSyntax.rdf(Negotiation.accepted(http, OutputSyntax.TTL.mediaType()))
                .orElse(OutputSyntax.TTL);
        String text = syntax.text(statements ->
                releases.forEach(release -> VoidDescription.of(release, PublicAddress.of(http), statements)));
        return Response.ok(text, syntax.contentType())
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
                .build();
    }
}

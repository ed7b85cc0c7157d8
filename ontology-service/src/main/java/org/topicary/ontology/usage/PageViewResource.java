package org.topicary.ontology.usage;

import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.ontology.browse.Browsers;

/** Where the portal reports the topic pages that it serves, under the reader's User-Agent. It is not public. */
@Path("/internal/page-views/{scheme}")
class PageViewResource {
    private final Browsers browsers;
    private final UsageCounts counts;

    PageViewResource(Browsers browsers, UsageCounts counts) {
        this.browsers = browsers;
        this.counts = counts;
    }

    @POST
    @Operation(hidden = true)
    public Uni<Void> count(@RestPath String scheme, @RestQuery String iri, HttpServerRequest request) {
        return browsers.ask(scheme, null, browser -> browser.find(iri))
                .invoke(topic -> counts.topicRequest(scheme, topic, "html", request))
                .replaceWithVoid();
    }
}

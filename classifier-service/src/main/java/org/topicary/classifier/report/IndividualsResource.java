package org.topicary.classifier.report;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.collection.Corpora;

@Path("/api/v1/collections/{collection}/individuals")
class IndividualsResource {
    private final Catalogue catalogue;
    private final Corpora corpora;

    IndividualsResource(Catalogue catalogue, Corpora corpora) {
        this.catalogue = catalogue;
        this.corpora = corpora;
    }

    @GET
    @Produces(Exports.CSV)
    @Operation(summary = "The papers with their topics in one scheme, as the table of individuals that a mapping takes")
    public Uni<String> individuals(@RestPath String collection, @RestQuery @Nullable String scheme) {
        return catalogue
                .find(collection)
                .chain(held -> corpora.ask(held, scheme, view -> {
                    if (view.corpus().untagged(view.corpus().all()) > 0) {
                        throw Reports.stillTagging(view.release().scheme());
                    }
                    return Exports.individuals(view.corpus());
                }));
    }
}

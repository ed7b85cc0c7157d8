package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.query.Listing;

@Path("/api/v1/collections/{collection}/missing-phrases")
public interface PhraseRoutes {

    @GET
    @Operation(summary = "The frequent phrases that the scheme lacks")
    Uni<Listing<MissingPhrase>> missingPhrases(
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery @DefaultValue("25") @Between(min = 1, max = 500) int first,
            @RestQuery @Nullable String after);

    @POST
    @Operation(
            summary =
                    "Proposes those of the phrases that the body lists as new topics. Editors see each phrase and its count, and no more of your collection")
    Uni<List<MissingPhrase>> proposePhrases(
            @RestPath String collection, @RestQuery @Nullable String scheme, List<String> phrases);
}

package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.query.Listing;

@Path("/api/v1/collections/{collection}/recommendations")
public interface RecommendationRoutes {

    @GET
    @Operation(
            summary = "The volumes that are most like this one, in another collection as the catalogue or in its own")
    Uni<Listing<Recommendation>> recommendations(
            @RestPath String collection,
            @BeanParam RecommendationQuery query,
            @RestQuery @DefaultValue("10") @Between(min = 1, max = 100) int first,
            @RestQuery @Nullable String after);
}

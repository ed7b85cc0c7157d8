package org.topicary.classifier.report;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.recommendation.Recommender;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.collection.Corpora;
import org.topicary.classifier.collection.PaperFilter;
import org.topicary.classifier.paging.ListResponses;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.VolumeKind;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.work.Workers;

@Path("/api/v1/collections/{collection}/recommendations")
class RecommendationResource {
    private static final int MAX_LISTED = 100;

    private final Catalogue collections;
    private final Corpora corpora;
    private final Workers workers;

    RecommendationResource(Catalogue collections, Corpora corpora, Workers workers) {
        this.collections = collections;
        this.corpora = corpora;
        this.workers = workers;
    }

    @GET
    @Operation(
            summary = "The volumes that are most like this one, in another collection as the catalogue or in its own",
            description = ListResponses.DESCRIPTION)
    public Uni<RestResponse<List<Recommendation>>> recommendations(
            @RestPath String collection,
            @RestQuery @Nullable String volume,
            @RestQuery @Nullable String catalogue,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String by,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String until,
            @RestQuery @Nullable String topic,
            @RestQuery @DefaultValue("false") String otherSeries,
            @RestQuery @DefaultValue("1") String minPapers,
            @RestQuery @DefaultValue("10") String first,
            @RestQuery @Nullable String after) {
        var filter = new Recommender.Filter(
                by == null ? null : QueryParameters.oneOf("by", by, VolumeKind.class),
                PaperFilter.year("from", from),
                PaperFilter.year("until", until),
                topic,
                QueryParameters.yesOrNo("otherSeries", otherSeries),
                QueryParameters.between("minPapers", minPapers, 1, Integer.MAX_VALUE));
        var page = ListResponses.page(first, after, MAX_LISTED);
        String name = QueryParameters.required("volume", volume);
        // Both are looked up while the request's identity is at hand.
        return Uni.combine()
                .all()
                .unis(collections.find(collection), collections.find(requireNonNullElse(catalogue, collection)))
                .asTuple()
                .chain(held -> corpora.view(held.getItem1(), scheme)
                        .chain(own -> corpora.view(held.getItem2(), own.release())
                                .chain(other -> workers.run(() -> ListResponses.cut(
                                        page,
                                        new Recommender(
                                                        own.corpus(),
                                                        own.corpus().volume(name),
                                                        other.corpus())
                                                .recommend(filter))))));
    }
}

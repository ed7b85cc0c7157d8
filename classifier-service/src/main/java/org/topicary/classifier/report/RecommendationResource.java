package org.topicary.classifier.report;

import static java.util.Objects.requireNonNullElse;

import io.smallrye.mutiny.Uni;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.recommendation.Recommender;
import org.topicary.api.classifier.RecommendationQuery;
import org.topicary.api.classifier.RecommendationRoutes;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.collection.Corpora;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.query.Listing;
import org.topicary.contracts.query.Page;
import org.topicary.platform.work.Workers;

class RecommendationResource implements RecommendationRoutes {

    private final Catalogue collections;
    private final Corpora corpora;
    private final Workers workers;

    RecommendationResource(Catalogue collections, Corpora corpora, Workers workers) {
        this.collections = collections;
        this.corpora = corpora;
        this.workers = workers;
    }

    @Override
    public Uni<Listing<Recommendation>> recommendations(
            String collection, RecommendationQuery query, int first, @Nullable String after) {
        var filter = new Recommender.Filter(
                query.by(), query.from(), query.until(), query.topic(), query.otherSeries(), query.minPapers());
        var page = Page.of(first, after);
        // Both are looked up while the request's identity is at hand.
        return Uni.combine()
                .all()
                .unis(collections.find(collection), collections.find(requireNonNullElse(query.catalogue(), collection)))
                .asTuple()
                .chain(held -> corpora.view(held.getItem1(), query.scheme())
                        .chain(own -> corpora.view(held.getItem2(), own.release())
                                .chain(other -> workers.run(() -> page.of(
                                        new Recommender(
                                                        own.corpus(),
                                                        own.corpus().volume(query.volume()),
                                                        other.corpus())
                                                .recommend(filter),
                                        Listing::new)))));
    }
}

package org.topicary.gateway.collection;

import static java.util.Objects.requireNonNull;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Source;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.collection.BranchTable;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.SharedAuthor;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.Trends;
import org.topicary.contracts.collection.VolumeKind;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.gateway.services.CollectionClient;
import org.topicary.gateway.services.Listings;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

/** What a collection's topics show. Without a scheme, each field means the first that it is tagged with. */
@GraphQLApi
public class InsightApi {
    private final CollectionClient collections;
    private final Caller caller;

    public record RecommendationConnection(List<Recommendation> nodes, int totalCount, PageInfo pageInfo) {}

    public record SharedAuthorConnection(List<SharedAuthor> nodes, int totalCount, PageInfo pageInfo) {}

    public record MissingPhraseConnection(List<MissingPhrase> nodes, int totalCount, PageInfo pageInfo) {}

    InsightApi(@RestClient CollectionClient collections, Caller caller) {
        this.collections = collections;
        this.caller = caller;
    }

    @Description(
            "The main topics of a volume, or of the whole collection; with mapTo, also in the codes of that scheme.")
    public @Nullable Uni<VolumeReport> report(
            @Source PaperCollection collection,
            @Nullable String volume,
            @Nullable String scheme,
            @DefaultValue("15") int size,
            @Nullable String mapTo) {
        var asking = new QueryMap()
                .with("volume", volume)
                .with("scheme", scheme)
                .with("size", size)
                .with("mapTo", mapTo);
        return caller.ask(Service.CLASSIFIER, token -> collections.report(token, collection.id(), asking.query()));
    }

    @Mutation
    @Description("Submits a volume's topics, which emits an event and is remembered for later editions.")
    public Uni<VolumeReport> submitReport(
            String collection,
            @Nullable String volume,
            @Nullable String scheme,
            List<String> topics,
            @Nullable String mapTo,
            @Nullable Integer size,
            @Description("That of the report which you saw. If the report has changed since, this is a conflict.")
                    @Nullable
                    String revision) {
        return caller.ask(
                Service.CLASSIFIER,
                token -> collections.submit(
                        token, collection, new Submission(volume, scheme, topics, mapTo, size, revision)));
    }

    @Description(
            "The volumes that are most like this one, in another collection as the catalogue or in its own. recommendationConnection has their total too.")
    public @Nullable Uni<List<Recommendation>> recommendations(
            @Source PaperCollection collection,
            String volume,
            @Nullable String catalogue,
            @Nullable String scheme,
            @Nullable VolumeKind by,
            @Nullable Integer from,
            @Nullable Integer until,
            @Nullable String topic,
            @DefaultValue("false") boolean otherSeries,
            @DefaultValue("1") int minPapers,
            @DefaultValue("10") int first) {
        return requireNonNull(recommendationConnection(
                        collection,
                        volume,
                        catalogue,
                        scheme,
                        by,
                        from,
                        until,
                        topic,
                        otherSeries,
                        minPapers,
                        first,
                        null))
                .map(RecommendationConnection::nodes);
    }

    @Description("All the volumes that are like this one, the most similar first.")
    public @Nullable Uni<RecommendationConnection> recommendationConnection(
            @Source PaperCollection collection,
            String volume,
            @Nullable String catalogue,
            @Nullable String scheme,
            @Nullable VolumeKind by,
            @Nullable Integer from,
            @Nullable Integer until,
            @Nullable String topic,
            @DefaultValue("false") boolean otherSeries,
            @DefaultValue("1") int minPapers,
            @DefaultValue("10") int first,
            @Nullable String after) {
        QueryMap asking = span(scheme, from, until)
                .with("volume", volume)
                .with("catalogue", catalogue)
                .with("by", by)
                .with("topic", topic)
                .with("otherSeries", otherSeries)
                .with("minPapers", minPapers)
                .with("first", first)
                .with("after", after);
        return caller.ask(
                        Service.CLASSIFIER,
                        token -> collections.recommendations(token, collection.id(), asking.query()))
                .map(Listings::of)
                .map(page -> new RecommendationConnection(page.items(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Description("A topic's papers by year, its fastest growing sub-topics, and its leading authors and venues.")
    public @Nullable Uni<Trends> trends(
            @Source PaperCollection collection,
            @Nullable String topic,
            @Nullable String scheme,
            @Nullable Integer from,
            @Nullable Integer until,
            @DefaultValue("10") int first,
            @Nullable String after) {
        QueryMap asking = span(scheme, from, until)
                .with("topic", topic)
                .with("first", first)
                .with("after", after);
        return caller.ask(Service.CLASSIFIER, token -> collections.trends(token, collection.id(), asking.query()));
    }

    @Description(
            "The authors with papers in two topics, by the years since their first paper. sharedAuthorConnection has their total too.")
    public @Nullable Uni<List<SharedAuthor>> sharedAuthors(
            @Source PaperCollection collection,
            String topic,
            String other,
            @Nullable String scheme,
            @Nullable Integer from,
            @Nullable Integer until,
            @Nullable Integer minCareer,
            @Nullable Integer maxCareer,
            @DefaultValue("10") int first) {
        return requireNonNull(sharedAuthorConnection(
                        collection, topic, other, scheme, from, until, minCareer, maxCareer, first, null))
                .map(SharedAuthorConnection::nodes);
    }

    @Description("All the authors with papers in two topics.")
    public @Nullable Uni<SharedAuthorConnection> sharedAuthorConnection(
            @Source PaperCollection collection,
            String topic,
            String other,
            @Nullable String scheme,
            @Nullable Integer from,
            @Nullable Integer until,
            @Nullable Integer minCareer,
            @Nullable Integer maxCareer,
            @DefaultValue("10") int first,
            @Nullable String after) {
        QueryMap asking = span(scheme, from, until)
                .with("topic", topic)
                .with("other", other)
                .with("minCareer", minCareer)
                .with("maxCareer", maxCareer)
                .with("first", first)
                .with("after", after);
        return caller.ask(
                        Service.CLASSIFIER, token -> collections.sharedAuthors(token, collection.id(), asking.query()))
                .map(Listings::of)
                .map(page -> new SharedAuthorConnection(page.items(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Description("A branch's papers by sub-topic and year.")
    public @Nullable Uni<BranchTable> branchTable(
            @Source PaperCollection collection,
            String topic,
            @Nullable String scheme,
            @Nullable Integer from,
            @Nullable Integer until) {
        QueryMap asking = span(scheme, from, until).with("topic", topic);
        return caller.ask(Service.CLASSIFIER, token -> collections.table(token, collection.id(), asking.query()));
    }

    @Description("The most frequent phrases that the scheme lacks. missingPhraseConnection has their total too.")
    public @Nullable Uni<List<MissingPhrase>> missingPhrases(
            @Source PaperCollection collection, @Nullable String scheme, @DefaultValue("25") int first) {
        return requireNonNull(missingPhraseConnection(collection, scheme, first, null))
                .map(MissingPhraseConnection::nodes);
    }

    @Description("All the frequent phrases that the scheme lacks.")
    public @Nullable Uni<MissingPhraseConnection> missingPhraseConnection(
            @Source PaperCollection collection,
            @Nullable String scheme,
            @DefaultValue("25") int first,
            @Nullable String after) {
        var asking = new QueryMap().with("scheme", scheme).with("first", first).with("after", after);
        return caller.ask(
                        Service.CLASSIFIER, token -> collections.missingPhrases(token, collection.id(), asking.query()))
                .map(Listings::of)
                .map(page -> new MissingPhraseConnection(page.items(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Mutation
    @Description(
            "Proposes missing phrases as new topics. Editors see each phrase and its count, and no more of your collection.")
    public Uni<List<MissingPhrase>> proposePhrases(String collection, @Nullable String scheme, List<String> phrases) {
        return caller.ask(Service.CLASSIFIER, token -> collections.proposePhrases(token, collection, scheme, phrases));
    }

    private static QueryMap span(@Nullable String scheme, @Nullable Integer from, @Nullable Integer until) {
        return new QueryMap().with("scheme", scheme).with("from", from).with("until", until);
    }
}

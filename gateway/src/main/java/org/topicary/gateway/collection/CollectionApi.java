package org.topicary.gateway.collection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Query;
import org.eclipse.microprofile.graphql.Source;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.classification.Mode;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.Removal;
import org.topicary.contracts.collection.StoredPaper;
import org.topicary.contracts.collection.Volume;
import org.topicary.contracts.collection.VolumeKind;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.graphql.JobView;
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.gateway.services.CollectionClient;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

/** Collections and their papers. */
@GraphQLApi
public class CollectionApi {
    private static final String EXPECTED_PAPERS =
            "How many you saw. Any other number is a conflict, and nothing is deleted.";

    private static final String PIN =
            "Pins the model that tags it from now on: `name@version`, `name` for whichever version is the latest, or `untrained`.";

    private final CollectionClient collections;
    private final Caller caller;

    public record PaperConnection(List<StoredPaper> nodes, int totalCount, PageInfo pageInfo) {}

    public record VolumeConnection(List<Volume> nodes, int totalCount, PageInfo pageInfo, int papersInNoVolume) {}

    CollectionApi(@RestClient CollectionClient collections, Caller caller) {
        this.collections = collections;
        this.caller = caller;
    }

    @Query
    @Description("Your collections, and then the published ones.")
    public @Nullable Uni<List<PaperCollection>> collections() {
        return caller.ask(Service.CLASSIFIER, collections::collections);
    }

    @Query
    @Description("A collection of yours or a published one, by name or id.")
    public @Nullable Uni<PaperCollection> collection(String name) {
        return caller.ask(
                Service.CLASSIFIER, token -> collections.collection(token, QueryParameters.required("name", name)));
    }

    @Description("Its papers, in the order in which they were added.")
    public @Nullable Uni<PaperConnection> papers(
            @Source PaperCollection collection,
            @Nullable String scheme,
            @Nullable String topic,
            @DefaultValue("true") boolean descendants,
            @Nullable String volume,
            @Nullable Integer from,
            @Nullable Integer until,
            @DefaultValue("100") int first,
            @Nullable String after) {
        var asking = new QueryMap()
                .with("scheme", scheme)
                .with("topic", topic)
                .with("descendants", descendants)
                .with("volume", volume)
                .with("from", from)
                .with("until", until)
                .with("first", first)
                .with("after", after);
        return caller.ask(Service.CLASSIFIER, token -> collections.papers(token, collection.id(), asking.query()))
                .map(page -> new PaperConnection(page.papers(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Description("Its files or its book titles, by name.")
    public @Nullable Uni<VolumeConnection> volumes(
            @Source PaperCollection collection,
            @Nullable VolumeKind by,
            @DefaultValue("100") int first,
            @Nullable String after) {
        var asking = new QueryMap().with("by", by).with("first", first).with("after", after);
        return caller.ask(Service.CLASSIFIER, token -> collections.volumes(token, collection.id(), asking.query()))
                .map(page -> new VolumeConnection(
                        page.volumes(), page.totalCount(), PageInfo.of(page.next()), page.papersInNoVolume()));
    }

    @Mutation
    @Description(
            "Starts a job that adds the papers in the text of a file to your collection, which it makes if need be. Large or packed files go by REST.")
    public Uni<JobView> addPapers(
            String collection,
            String content,
            @DefaultValue("upload") String fileName,
            @Nullable String scheme,
            @Nullable Mode mode,
            @Description("A file's volume for the new papers to join.") @Nullable String volume,
            @Description("With true, a name that you have used is a conflict.") @Nullable Boolean create,
            @Description(PIN) @Nullable String model) {
        return caller.ask(
                        Service.CLASSIFIER,
                        token -> collections.add(
                                token,
                                collection,
                                scheme,
                                mode,
                                model,
                                fileName,
                                volume,
                                Boolean.TRUE.equals(create),
                                content.getBytes(UTF_8)))
                .map(JobView::of);
    }

    @Mutation
    @Description("Starts a job that tags your collection with a scheme, now and after each of its releases.")
    public Uni<JobView> tagCollection(
            String collection,
            String scheme,
            @Nullable Mode mode,
            @Description(PIN) @Nullable String model,
            @Description("With true, it follows the scheme's model in use again.") @Nullable Boolean unpin) {
        return caller.ask(
                        Service.CLASSIFIER,
                        token -> collections.tag(token, collection, scheme, mode, model, Boolean.TRUE.equals(unpin)))
                .map(JobView::of);
    }

    @Mutation
    @Description("Removes the papers with these ids, DOIs or keys, or a volume's.")
    public Uni<Removal> removePapers(
            String collection,
            @Nullable List<String> ids,
            @Nullable String volume,
            @Description(EXPECTED_PAPERS) @Nullable Integer expectedPapers) {
        return caller.ask(
                Service.CLASSIFIER,
                token -> collections.remove(
                        token, collection, requireNonNullElse(ids, List.of()), volume, expectedPapers));
    }

    @Mutation
    @Description("Lets everybody read your collection, or only you again.")
    public Uni<PaperCollection> publishCollection(String collection, @DefaultValue("true") boolean published) {
        return caller.ask(Service.CLASSIFIER, token -> collections.publish(token, collection, published));
    }

    @Mutation
    @Description("Deletes your collection, with its papers, their topics and its submissions.")
    public Uni<Removal> deleteCollection(
            String collection, @Description(EXPECTED_PAPERS) @Nullable Integer expectedPapers) {
        return caller.ask(Service.CLASSIFIER, token -> collections.delete(token, collection, expectedPapers));
    }
}

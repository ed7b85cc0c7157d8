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
import org.eclipse.microprofile.graphql.Source;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.learning.DroppedTerm;
import org.topicary.contracts.learning.LearnedTerm;
import org.topicary.contracts.learning.LearningMethod;
import org.topicary.contracts.learning.LearningOptions;
import org.topicary.contracts.learning.LearningRun;
import org.topicary.contracts.learning.PaperTerms;
import org.topicary.contracts.learning.ProposedRelations;
import org.topicary.contracts.learning.TaxonomyScores;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.graphql.JobView;
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.gateway.services.LearningClient;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

/** Schemes that are learned from collections. */
@GraphQLApi
public class LearningApi {
    private final LearningClient learning;
    private final Caller caller;

    public record LearnedTermConnection(List<LearnedTerm> nodes, int totalCount, PageInfo pageInfo) {}

    public record DroppedTermConnection(List<DroppedTerm> nodes, int totalCount, PageInfo pageInfo) {}

    public record PaperTermsConnection(List<PaperTerms> nodes, int totalCount, PageInfo pageInfo) {}

    LearningApi(@RestClient LearningClient learning, Caller caller) {
        this.learning = learning;
        this.caller = caller;
    }

    @Description("The finished runs of the learner, the newest first: your own or, for an editor, all.")
    public @Nullable Uni<List<LearningRun>> learningRuns(@Source PaperCollection collection) {
        return caller.ask(Service.CLASSIFIER, token -> learning.runs(token, collection.id()));
    }

    @Description("One run of the learner.")
    public @Nullable Uni<LearningRun> learningRun(
            @Source PaperCollection collection, @DefaultValue("latest") String id) {
        return caller.ask(
                Service.CLASSIFIER, token -> learning.run(token, collection.id(), QueryParameters.required("id", id)));
    }

    @Description("Its terms: all, those at the top, a parent's children, or those whose names hold a text.")
    public @Nullable Uni<LearnedTermConnection> terms(
            @Source LearningRun run,
            @DefaultValue("false") boolean top,
            @Nullable String parent,
            @Nullable String search,
            @DefaultValue("100") int first,
            @Nullable String after) {
        var asking = new QueryMap()
                .with("top", top)
                .with("parent", parent)
                .with("search", search)
                .with("first", first)
                .with("after", after);
        return caller.ask(
                        Service.CLASSIFIER, token -> learning.terms(token, run.collection(), run.id(), asking.query()))
                .map(page -> new LearnedTermConnection(page.terms(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Description("The terms that it dropped, each with the reason.")
    public @Nullable Uni<DroppedTermConnection> dropped(
            @Source LearningRun run, @DefaultValue("100") int first, @Nullable String after) {
        return caller.ask(
                        Service.CLASSIFIER, token -> learning.dropped(token, run.collection(), run.id(), first, after))
                .map(page -> new DroppedTermConnection(page.terms(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Description("The collection's papers with their missing and their refined terms, up to 500 a page.")
    public @Nullable Uni<PaperTermsConnection> papers(
            @Source LearningRun run, @DefaultValue("100") int first, @Nullable String after) {
        return caller.ask(Service.CLASSIFIER, token -> learning.papers(token, run.collection(), run.id(), first, after))
                .map(page -> new PaperTermsConnection(page.papers(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Description("Its scores against a hosted scheme, over the terms that both have.")
    public @Nullable Uni<TaxonomyScores> evaluation(@Source LearningRun run, String gold) {
        return caller.ask(Service.CLASSIFIER, token -> learning.evaluation(token, run.collection(), run.id(), gold));
    }

    @Mutation
    @Description(
            "Starts a job that learns a scheme from a collection's terms. The vocabulary is the text of a file of terms.")
    public Uni<JobView> learn(String collection, @Nullable LearningOptions options, @Nullable String vocabulary) {
        LearningOptions given = requireNonNullElse(options, LearningOptions.of(LearningMethod.DEFAULT));
        var asking = new QueryMap()
                .with("method", given.method())
                .with("terms", given.terms())
                .with("minPapers", given.minPapers())
                .with("refine", given.refine())
                .with("primaryPapers", given.primaryPapers())
                .with("minSimilarity", given.minSimilarity())
                .with("scheme", given.scheme());
        return caller.ask(
                        Service.CLASSIFIER,
                        token -> learning.learn(
                                token,
                                collection,
                                asking.query(),
                                requireNonNullElse(given.seeds(), List.of()),
                                requireNonNullElse(vocabulary, "").getBytes(UTF_8)))
                .map(JobView::of);
    }

    @Mutation
    @Description("Begins a new scheme, whose draft holds a run's terms and relations.")
    public Uni<BegunScheme> draftLearningRun(
            String collection, @DefaultValue("latest") String run, String scheme, @Nullable String title) {
        return caller.ask(Service.CLASSIFIER, token -> learning.draft(token, collection, run, scheme, title));
    }

    @Mutation
    @Description("Sends to the review queue the surest of the relations that the revised scheme lacks.")
    public Uni<ProposedRelations> proposeLearningRun(
            String collection, @DefaultValue("latest") String run, @DefaultValue("100") int first) {
        return caller.ask(Service.CLASSIFIER, token -> learning.propose(token, collection, run, String.valueOf(first)));
    }

    @Mutation
    @Description("Deletes a run. What it has put into a draft or the review queue stays.")
    public Uni<LearningRun> deleteLearningRun(String collection, String run) {
        return caller.ask(Service.CLASSIFIER, token -> learning.delete(token, collection, run));
    }
}

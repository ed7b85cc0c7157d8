package org.topicary.classifier.report;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.corpus.Corpus;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.collection.Corpora;
import org.topicary.classifier.paging.ListResponses;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.Admission;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.change.ChangeAction;
import org.topicary.contracts.change.ChangeProposed;
import org.topicary.contracts.change.ProposalSource;
import org.topicary.contracts.change.TopicRef;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.platform.review.ReviewQueue;

@Path("/api/v1/collections/{collection}/missing-phrases")
class PhraseResource {
    private static final int PAPERS_FOR_EVEN_ODDS = 20;
    private static final int MAX_LISTED = 500;

    private final Catalogue catalogue;
    private final Corpora corpora;
    private final ReviewQueue queue;

    PhraseResource(Catalogue catalogue, Corpora corpora, ReviewQueue queue) {
        this.catalogue = catalogue;
        this.corpora = corpora;
        this.queue = queue;
    }

    @GET
    @Operation(summary = "The frequent phrases that the scheme lacks", description = ListResponses.DESCRIPTION)
    public Uni<RestResponse<List<MissingPhrase>>> missingPhrases(
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery @DefaultValue("25") String first,
            @RestQuery @Nullable String after) {
        var page = ListResponses.page(first, after, MAX_LISTED);
        return catalogue
                .find(collection)
                .chain(held -> corpora.ask(held, scheme, view -> {
                    List<MissingPhrase> all = view.corpus().missingPhrases();
                    return ListResponses.answer(page, ListResponses.part(page, all), all.size());
                }));
    }

    @POST
    @RolesAllowed(Roles.PUBLISHER)
    @Operation(
            summary =
                    "Proposes those of the phrases that the body lists as new topics. Editors see each phrase and its count, and no more of your collection")
    public Uni<List<MissingPhrase>> proposePhrases(
            @RestPath String collection, @RestQuery @Nullable String scheme, List<String> phrases) {
        return catalogue
                .findToChange(collection)
                .chain(held -> corpora.ask(
                                held,
                                scheme,
                                view -> Texts.given("body", phrases).stream()
                                        .map(phrase -> find(view.corpus(), phrase))
                                        .distinct()
                                        .toList())
                        .chain(found ->
                                queue.offer(found, phrase -> proposal(held.scheme(scheme), phrase), found.size())))
                .map(receipt -> IntStream.range(0, receipt.offered().size())
                        .mapToObj(i -> admitted(
                                receipt.offered().get(i), receipt.admissions().get(i)))
                        .toList());
    }

    private static MissingPhrase admitted(MissingPhrase missing, Admission admission) {
        return new MissingPhrase(missing.phrase(), missing.papers(), missing.parent(), admission);
    }

    private static MissingPhrase find(Corpus corpus, String text) {
        return corpus.missingPhrase(text)
                .orElseThrow(() -> ProblemCode.NOT_FOUND.because(
                        "'" + text + "' is not among the frequent phrases that the scheme lacks."));
    }

    private static ChangeProposed proposal(String scheme, MissingPhrase phrase) {
        TopicName parent = phrase.parent();
        var change = new Change(
                ChangeAction.ADD_TOPIC,
                TopicRef.toAdd(phrase.phrase()),
                parent == null ? null : TopicRef.existing(parent.iri(), parent.label()),
                null);
        String evidence = phrase.papers() + " papers of a collection have it as a keyword or in their title"
                + (parent == null ? "." : ", and '" + parent.label() + "' goes with it most.");
        return new ChangeProposed(
                scheme,
                change,
                ProposalSource.LEARNER,
                evidence,
                (double) phrase.papers() / (phrase.papers() + PAPERS_FOR_EVEN_ODDS));
    }
}

package org.topicary.gateway.editorial;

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
import org.topicary.contracts.audit.Finding;
import org.topicary.contracts.audit.FindingKind;
import org.topicary.contracts.audit.FixRequest;
import org.topicary.contracts.audit.ProposedFixes;
import org.topicary.contracts.audit.Severity;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.change.ProposalSource;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.feedback.FeedbackApi;
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.gateway.graphql.Scheme;
import org.topicary.gateway.services.DraftClient;
import org.topicary.gateway.services.FeedbackClient;
import org.topicary.gateway.services.Service;

/** The review queue. */
@GraphQLApi
public class ReviewApi {
    private final FeedbackClient feedback;
    private final DraftClient drafts;
    private final Caller caller;

    public record ProposalConnection(List<Proposal> nodes, int totalCount, PageInfo pageInfo) {}

    ReviewApi(@RestClient FeedbackClient feedback, @RestClient DraftClient drafts, Caller caller) {
        this.feedback = feedback;
        this.drafts = drafts;
        this.caller = caller;
    }

    @Query
    @Description(
            "The review queue, the best supported first. Without a status, what waits for a decision. For editors.")
    public @Nullable Uni<ProposalConnection> proposals(
            @Nullable String scheme,
            @Nullable List<ProposalStatus> status,
            @Nullable ProposalSource source,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return caller.ask(
                        Service.FEEDBACK,
                        token -> feedback.queue(
                                token, scheme, requireNonNullElse(status, List.of()), source, first, after))
                .map(page -> new ProposalConnection(page.proposals(), page.totalCount(), PageInfo.of(page.next())));
    }

    @Query
    @Description("For editors, and for those who suggested it.")
    public @Nullable Uni<Proposal> proposal(String id) {
        return caller.ask(Service.FEEDBACK, token -> feedback.proposal(token, QueryParameters.required("id", id)));
    }

    @Description("Everybody's contributions, the newest first. A topic narrows them to its ratings. For editors.")
    public @Nullable Uni<FeedbackApi.ContributionConnection> feedback(
            @Source Scheme scheme,
            @Nullable ContributionKind kind,
            @Nullable String topic,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return caller.ask(Service.FEEDBACK, token -> feedback.feedback(token, scheme.id(), kind, topic, first, after))
                .map(FeedbackApi.ContributionConnection::of);
    }

    @Description("The branches that draw many negative ratings, the worst first. For editors.")
    public @Nullable Uni<List<FlaggedBranch>> flaggedBranches(@Source Scheme scheme) {
        return caller.ask(Service.FEEDBACK, token -> feedback.flaggedBranches(token, scheme.id()));
    }

    @Mutation
    @Description("Adds to the discussion of a proposal that you may see.")
    public Uni<Contribution> discuss(String proposal, String text) {
        return caller.ask(Service.FEEDBACK, token -> feedback.discuss(token, proposal, new NewComment(text)));
    }

    @Mutation
    @Description(
            "Decides proposals, all or none. An amendment is accepted in the place of a single one. The revisions are those that you saw, in the same order. For editors.")
    public Uni<List<Proposal>> decide(
            List<String> proposals,
            Decision.Ruling ruling,
            @Nullable String reason,
            @Nullable Edit amendment,
            @Nullable List<Integer> revisions) {
        return caller.ask(
                Service.FEEDBACK,
                token -> feedback.decide(token, new Decision(proposals, ruling, reason, amendment, revisions)));
    }

    @Mutation
    @Description(
            "Sends the fixes of the audit's findings to the review queue: those with these ids, or else the gravest. It answers with those that are new to the queue. For editors.")
    public Uni<List<Finding>> proposeFixes(
            String scheme,
            @Nullable List<String> findings,
            @Nullable FindingKind kind,
            @Nullable Severity severity,
            @Nullable Integer limit) {
        return caller.ask(
                        Service.ONTOLOGY,
                        token -> drafts.proposeFixes(token, scheme, new FixRequest(findings, kind, severity, limit)))
                .map(ProposedFixes::queued);
    }
}

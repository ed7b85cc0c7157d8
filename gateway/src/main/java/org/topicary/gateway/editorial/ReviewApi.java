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
import org.topicary.api.PageQuery;
import org.topicary.api.feedback.OpinionRoutes;
import org.topicary.api.feedback.ReviewRoutes;
import org.topicary.api.ontology.FixRoutes;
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
import org.topicary.gateway.graphql.PageInfo;
import org.topicary.gateway.graphql.Scheme;
import org.topicary.platform.remote.Clients;

/** The review queue. */
@GraphQLApi
public class ReviewApi {
    private final ReviewRoutes reviewRoutes = Clients.onBehalf(ReviewRoutes.class);
    private final OpinionRoutes opinionRoutes = Clients.onBehalf(OpinionRoutes.class);
    private final FixRoutes fixRoutes = Clients.onBehalf(FixRoutes.class);

    public record ProposalConnection(List<Proposal> nodes, int totalCount, PageInfo pageInfo) {}

    @Query
    @Description(
            "The review queue, the best supported first. Without a status, what waits for a decision. For editors.")
    public @Nullable Uni<ProposalConnection> proposals(
            @Nullable String scheme,
            @Nullable List<ProposalStatus> status,
            @Nullable ProposalSource source,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return reviewRoutes
                .queue(scheme, requireNonNullElse(status, List.of()), source, new PageQuery(first, after))
                .map(PageInfo.into(ProposalConnection::new));
    }

    @Query
    @Description("For editors, and for those who suggested it.")
    public @Nullable Uni<Proposal> proposal(String id) {
        return reviewRoutes.proposal(QueryParameters.required("id", id));
    }

    @Description("Everybody's contributions, the newest first. A topic narrows them to its ratings. For editors.")
    public @Nullable Uni<FeedbackApi.ContributionConnection> feedback(
            @Source Scheme scheme,
            @Nullable ContributionKind kind,
            @Nullable String topic,
            @DefaultValue("100") int first,
            @Nullable String after) {
        return opinionRoutes
                .feedback(scheme.id(), kind, topic, new PageQuery(first, after))
                .map(PageInfo.into(FeedbackApi.ContributionConnection::new));
    }

    @Description("The branches that draw many negative ratings, the worst first. For editors.")
    public @Nullable Uni<List<FlaggedBranch>> flaggedBranches(@Source Scheme scheme) {
        return opinionRoutes.flaggedBranches(scheme.id());
    }

    @Mutation
    @Description("Adds to the discussion of a proposal that you may see.")
    public Uni<Contribution> discuss(String proposal, String text) {
        return reviewRoutes.discuss(proposal, new NewComment(text));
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
        return reviewRoutes.decide(new Decision(proposals, ruling, reason, amendment, revisions));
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
        return fixRoutes
                .proposeFixes(scheme, new FixRequest(findings, kind, severity, limit))
                .map(ProposedFixes::queued);
    }
}

package org.topicary.feedback.review;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.NewProposal;
import org.topicary.contracts.feedback.NewSuggestion;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.feedback.contribution.CommentUpdate;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.platform.database.Database;
import org.topicary.scheme.Snapshot;

@Path("/api/v1/schemes/{scheme}/proposals")
class SchemeProposalsResource {
    private final FeedbackGuard intake;
    private final Database database;

    SchemeProposalsResource(FeedbackGuard intake, Database database) {
        this.intake = intake;
        this.database = database;
    }

    @POST
    @Path("relations")
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    @Operation(
            summary =
                    "Suggests a relation to an existing or a new topic. With keepComment, a comment is added to your earlier one and does not replace it")
    public Uni<Contribution> suggest(
            @RestPath String scheme, @RestQuery @DefaultValue("false") String keepComment, NewSuggestion suggestion) {
        String comment = Texts.given("body", suggestion).comment();
        return add(
                scheme,
                QueryParameters.yesOrNo("keepComment", keepComment)
                        ? CommentUpdate.adding(comment)
                        : CommentUpdate.replacing(comment),
                snapshot -> Suggestions.change(suggestion, snapshot));
    }

    @POST
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    @Operation(summary = "Proposes any change")
    public Uni<Contribution> propose(@RestPath String scheme, NewProposal proposal) {
        return add(
                scheme,
                CommentUpdate.replacing(Texts.given("body", proposal).comment()),
                snapshot -> Suggestions.change(proposal.edit(), snapshot));
    }

    private Uni<Contribution> add(String scheme, CommentUpdate comment, Function<Snapshot, Change> meaning) {
        return intake.author()
                .chain(author -> intake.ask(scheme, meaning)
                        .chain(change -> database.transaction(
                                session -> Suggestions.add(session, scheme, change, author, comment))));
    }
}

package org.topicary.feedback.review;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.function.Function;
import org.topicary.api.feedback.SuggestionRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.Change;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.NewProposal;
import org.topicary.contracts.feedback.NewSuggestion;
import org.topicary.feedback.contribution.CommentUpdate;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.platform.database.Database;
import org.topicary.scheme.Snapshot;

class SchemeProposalsResource implements SuggestionRoutes {
    private final FeedbackGuard intake;
    private final Database database;

    SchemeProposalsResource(FeedbackGuard intake, Database database) {
        this.intake = intake;
        this.database = database;
    }

    @Override
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    public Uni<Contribution> suggest(String scheme, boolean keepComment, NewSuggestion suggestion) {
        String comment = Texts.given("body", suggestion).comment();
        return add(
                scheme,
                keepComment ? CommentUpdate.adding(comment) : CommentUpdate.replacing(comment),
                snapshot -> Suggestions.change(suggestion, snapshot));
    }

    @Override
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    public Uni<Contribution> propose(String scheme, NewProposal proposal) {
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

package org.topicary.feedback.opinion;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.feedback.OpinionRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.Tally;
import org.topicary.feedback.contribution.CommentUpdate;
import org.topicary.feedback.contribution.Contributions;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.feedback.contribution.Rating;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.People;

class OpinionResource implements OpinionRoutes {
    private final FeedbackGuard intake;
    private final Database database;
    private final int flagAt;

    OpinionResource(
            FeedbackGuard intake,
            Database database,
            @ConfigProperty(name = "topicary.feedback.flag-at", defaultValue = "5") int flagAt) {
        this.intake = intake;
        this.database = database;
        this.flagAt = flagAt;
    }

    @Override
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    public Uni<Contribution> comment(String scheme, NewComment comment) {
        return intake.author()
                .chain(author -> intake.ask(scheme, snapshot -> Texts.given("body", comment))
                        .chain(given -> database.transaction(
                                session -> Contributions.comment(session, scheme, author, given.text()))));
    }

    @Override
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    public Uni<Contribution> rate(String scheme, NewRating rating) {
        return intake.author()
                .chain(author -> intake.ask(scheme, snapshot -> Rating.of(Texts.given("body", rating), snapshot))
                        .chain(found -> database.transaction(session -> Contributions.rate(
                                session,
                                scheme,
                                author,
                                found,
                                CommentUpdate.replacing(found.comment()),
                                rating.revision()))));
    }

    @Override
    public Uni<List<Tally>> tallies(String scheme, String topic) {
        return intake.caller()
                .chain(caller -> iris(scheme, topic)
                        .chain(iris -> database.transaction(session -> Tallies.around(
                                session,
                                scheme,
                                iris,
                                caller.isAnonymous() ? "" : People.of(caller).id()))));
    }

    @Override
    @RolesAllowed(Roles.EDITOR)
    public Uni<ContributionPage> feedback(
            String scheme, @Nullable ContributionKind kind, @Nullable String topic, PageQuery page) {
        return iris(scheme, topic)
                .chain(iris -> database.transaction(session ->
                        Contributions.ofScheme(session, scheme, kind, topic == null ? null : iris, page.parse())));
    }

    @Override
    @RolesAllowed(Roles.EDITOR)
    public Uni<List<FlaggedBranch>> flaggedBranches(String scheme) {
        return iris(scheme, null)
                .chain(() -> database.transaction(session -> Tallies.votes(session, scheme)))
                .chain(votes -> intake.ask(scheme, snapshot -> new Flags(snapshot, votes, flagAt).branches()));
    }

    /** All IRIs of a topic, as it may have been rated under another of them. */
    private Uni<List<String>> iris(String scheme, @Nullable String name) {
        return intake.ask(
                scheme,
                snapshot -> Stream.ofNullable(name)
                        .map(given -> snapshot.topic(Rating.find(snapshot, given)))
                        .flatMap(topic -> Stream.concat(Stream.of(topic.iri()), topic.aliases().stream()))
                        .toList());
    }
}

package org.topicary.feedback.opinion;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.NewRating;
import org.topicary.contracts.feedback.Tally;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.feedback.contribution.CommentUpdate;
import org.topicary.feedback.contribution.Contributions;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.feedback.contribution.Rating;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.People;

@Path("/api/v1/schemes/{scheme}/feedback")
class OpinionResource {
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

    @POST
    @Path("comments")
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    @Operation(summary = "Comments on the scheme as a whole")
    public Uni<Contribution> comment(@RestPath String scheme, NewComment comment) {
        return intake.author()
                .chain(author -> intake.ask(scheme, snapshot -> Texts.given("body", comment))
                        .chain(given -> database.transaction(
                                session -> Contributions.comment(session, scheme, author, given.text()))));
    }

    @POST
    @Path("ratings")
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    @Operation(summary = "Rates a topic or a relation, in the place of your earlier rating of it")
    public Uni<Contribution> rate(@RestPath String scheme, NewRating rating) {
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

    @GET
    @Path("ratings")
    @Operation(summary = "How a topic and its relations are rated")
    public Uni<List<Tally>> tallies(@RestPath String scheme, @RestQuery @Nullable String topic) {
        return intake.caller()
                .chain(caller -> iris(scheme, QueryParameters.required("topic", topic))
                        .chain(iris -> database.transaction(session -> Tallies.around(
                                session,
                                scheme,
                                iris,
                                caller.isAnonymous() ? "" : People.of(caller).id()))));
    }

    @GET
    @RolesAllowed(Roles.EDITOR)
    @Operation(summary = "A page of everybody's contributions, the newest first. A topic narrows them to its ratings")
    public Uni<ContributionPage> feedback(
            @RestPath String scheme,
            @RestQuery @Nullable String kind,
            @RestQuery @Nullable String topic,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        ContributionKind wanted = kind == null ? null : QueryParameters.oneOf("kind", kind, ContributionKind.class);
        var page = Page.of(first, after);
        return iris(scheme, topic)
                .chain(iris -> database.transaction(
                        session -> Contributions.ofScheme(session, scheme, wanted, topic == null ? null : iris, page)));
    }

    @GET
    @Path("flagged-branches")
    @RolesAllowed(Roles.EDITOR)
    @Operation(summary = "The branches that draw many negative ratings, the worst first")
    public Uni<List<FlaggedBranch>> flaggedBranches(@RestPath String scheme) {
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

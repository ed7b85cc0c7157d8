package org.topicary.feedback.mine;

import io.quarkus.security.Authenticated;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ContributionEdit;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.Erasure;
import org.topicary.contracts.feedback.NewSuggestion;
import org.topicary.contracts.feedback.PersonalData;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.user.Person;
import org.topicary.feedback.contribution.CommentUpdate;
import org.topicary.feedback.contribution.Contributions;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.feedback.review.Suggestions;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.People;

/** Any valid token will do, as somebody who has lost their role must still be able to take back what they said. */
@Path("/api/v1/me/contributions")
@Authenticated
class MyContributionsResource {
    private final FeedbackGuard intake;
    private final Database database;

    MyContributionsResource(FeedbackGuard intake, Database database) {
        this.intake = intake;
        this.database = database;
    }

    @GET
    @Operation(summary = "A page of your contributions, the newest first")
    public Uni<ContributionPage> myContributions(
            @RestQuery @Nullable String kind,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        ContributionKind wanted = kind(kind);
        return asMe((session, me) -> Contributions.ofAuthor(session, me, wanted, Page.of(first, after)));
    }

    @GET
    @Path("export")
    @Operation(summary = "All that is held about you")
    public Uni<PersonalData> export() {
        return asMe((session, me) -> Contributions.ofAuthor(session, me, null, new Page(0, Integer.MAX_VALUE))
                .map(all -> new PersonalData(me, all.contributions())));
    }

    @PATCH
    @Path("{id}")
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    @Operation(summary = "Edits one of your contributions. A suggestion of something else gets a new id")
    public Uni<Contribution> editContribution(@RestPath String id, ContributionEdit edit) {
        NewSuggestion instead = Texts.given("body", edit).suggestion();
        return intake.author()
                .chain(me -> instead == null
                        ? database.transaction(session -> Contributions.restate(session, me, id, edit))
                        : replace(me, id, instead, edit.revision()));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Retracts one of your contributions")
    public Uni<Contribution> retract(
            @RestPath String id, @RestQuery @Schema(type = SchemaType.INTEGER) @Nullable String revision) {
        Integer seen = number("revision", revision);
        return asMe((session, me) -> withdrawing(session, () -> Contributions.retract(session, me, id, seen)));
    }

    @DELETE
    @Operation(
            summary =
                    "Erases all your contributions, or all of one kind, if their count is still the one given. It needs all=true, so that a missing id erases nothing")
    public Uni<Erasure> erase(
            @RestQuery @DefaultValue("false") String all,
            @RestQuery @Nullable String kind,
            @RestQuery @Schema(type = SchemaType.INTEGER) @Nullable String count) {
        if (!QueryParameters.yesOrNo("all", all)) {
            throw ProblemCode.INVALID_INPUT.because("Name a contribution or, to erase every one, add all=true.");
        }
        ContributionKind wanted = kind(kind);
        Integer seen = number("count", count);
        return asMe((session, me) -> withdrawing(session, () -> Contributions.erase(session, me, wanted, seen)))
                .map(Erasure::new);
    }

    /** The support moves to another proposal. The first one stays as it is, as others may stand behind it too. */
    private Uni<Contribution> replace(Person me, String id, NewSuggestion instead, @Nullable Integer revision) {
        return database.transaction(session -> Contributions.own(session, me, id))
                .chain(old -> {
                    if (old.kind() != ContributionKind.SUGGESTION) {
                        throw ProblemCode.INVALID_INPUT.because("Only a suggestion can be replaced by a suggestion.");
                    }
                    String comment = instead.comment() == null ? old.text() : instead.comment();
                    return intake.ask(old.scheme(), scheme -> Suggestions.change(instead, scheme))
                            .chain(change -> database.transaction(session -> withdrawing(
                                    session,
                                    () -> Contributions.retract(session, me, id, revision)
                                            .chain(() -> Suggestions.add(
                                                    session,
                                                    old.scheme(),
                                                    change,
                                                    me,
                                                    CommentUpdate.adding(comment))))));
                });
    }

    private static <T> Uni<T> withdrawing(Mutiny.Session session, Supplier<Uni<T>> work) {
        return Suggestions.lockQueue(session).chain(work::get).call(() -> Suggestions.dropAbandoned(session));
    }

    private <T> Uni<T> asMe(BiFunction<Mutiny.Session, Person, Uni<T>> work) {
        return intake.caller().map(People::of).chain(me -> database.transaction(session -> work.apply(session, me)));
    }

    private static @Nullable ContributionKind kind(@Nullable String given) {
        return given == null ? null : QueryParameters.oneOf("kind", given, ContributionKind.class);
    }

    private static @Nullable Integer number(String name, @Nullable String given) {
        return given == null ? null : QueryParameters.between(name, given, 0, Integer.MAX_VALUE);
    }
}

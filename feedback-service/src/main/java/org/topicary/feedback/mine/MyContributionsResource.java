package org.topicary.feedback.mine;

import io.quarkus.security.Authenticated;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.feedback.ContributionRoutes;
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
import org.topicary.contracts.user.Person;
import org.topicary.feedback.contribution.CommentUpdate;
import org.topicary.feedback.contribution.Contributions;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.feedback.review.Suggestions;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.People;

/** Any valid token will do, as somebody who has lost their role must still be able to take back what they said. */
@Authenticated
class MyContributionsResource implements ContributionRoutes {
    private final FeedbackGuard intake;
    private final Database database;

    MyContributionsResource(FeedbackGuard intake, Database database) {
        this.intake = intake;
        this.database = database;
    }

    @Override
    public Uni<ContributionPage> myContributions(@Nullable ContributionKind kind, PageQuery page) {

        return asMe((session, me) -> Contributions.ofAuthor(session, me, kind, page.parse()));
    }

    @Override
    public Uni<PersonalData> export() {
        return asMe((session, me) -> Contributions.ofAuthor(session, me, null, new Page(0, Integer.MAX_VALUE))
                .map(all -> new PersonalData(me, all.contributions())));
    }

    @Override
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    public Uni<Contribution> editContribution(String id, ContributionEdit edit) {
        NewSuggestion instead = Texts.given("body", edit).suggestion();
        return intake.author()
                .chain(me -> instead == null
                        ? database.transaction(session -> Contributions.restate(session, me, id, edit))
                        : replace(me, id, instead, edit.revision()));
    }

    @Override
    public Uni<Contribution> retract(String id, @Nullable Integer revision) {

        return asMe((session, me) -> withdrawing(session, () -> Contributions.retract(session, me, id, revision)));
    }

    @Override
    public Uni<Erasure> erase(boolean all, @Nullable ContributionKind kind, @Nullable Integer count) {
        if (!all) {
            throw ProblemCode.INVALID_INPUT.because("Name a contribution or, to erase every one, add all=true.");
        }

        return asMe((session, me) -> withdrawing(session, () -> Contributions.erase(session, me, kind, count)))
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
}

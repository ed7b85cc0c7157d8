package org.topicary.feedback.review;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.change.ProposalSource;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalPage;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.feedback.contribution.Contributions;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.platform.database.Database;
import org.topicary.platform.identity.People;
import org.topicary.platform.release.ServedReleases;

@Path("/api/v1/proposals")
class ReviewResource {
    private final FeedbackGuard intake;
    private final Database database;
    private final ProposalDecisions decisions;
    private final ServedReleases served;

    ReviewResource(FeedbackGuard intake, Database database, ProposalDecisions decisions, ServedReleases served) {
        this.intake = intake;
        this.database = database;
        this.decisions = decisions;
        this.served = served;
    }

    @GET
    @RolesAllowed(Roles.EDITOR)
    @Operation(
            summary =
                    "A page of the review queue, of one scheme or of all. Without a status, what waits for a decision")
    public Uni<ProposalPage> queue(
            @RestQuery @Nullable String scheme,
            @RestQuery List<String> status,
            @RestQuery @Nullable String source,
            @RestQuery @DefaultValue(Page.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        List<ProposalStatus> statuses = status.isEmpty()
                ? List.of(ProposalStatus.OPEN, ProposalStatus.CONFLICT)
                : status.stream()
                        .map(name -> QueryParameters.oneOf("status", name, ProposalStatus.class))
                        .toList();
        List<ProposalSource> sources = source == null
                ? List.of(ProposalSource.values())
                : List.of(QueryParameters.oneOf("source", source, ProposalSource.class));
        var page = Page.of(first, after);
        Uni<String> known = scheme == null
                ? Uni.createFrom().item("")
                : served.resolve(scheme, null).map(Release::scheme);
        return known.chain(
                id -> database.transaction(session -> ProposalQueries.page(session, id, statuses, sources, page)));
    }

    @GET
    @Path("{id}")
    @Authenticated
    @Operation(summary = "A proposal, for editors and for those who suggested or discussed it")
    public Uni<Proposal> proposal(@RestPath String id) {
        return intake.caller()
                .chain(caller -> database.transaction(session ->
                        visible(session, id, caller).chain(row -> ProposalQueries.views(session, List.of(row.id)))))
                .map(found -> found.stream().findFirst().orElseThrow(() -> ProposalRow.unknown(id)));
    }

    @POST
    @Path("{id}/remarks")
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    @Operation(summary = "Adds to the discussion of a proposal that you may see")
    public Uni<Contribution> discuss(@RestPath String id, NewComment remark) {
        String text = Texts.given("body", remark).text();
        return intake.caller()
                .chain(caller -> intake.author()
                        .chain(author -> database.transaction(session -> Suggestions.lockQueue(session)
                                .chain(() -> visible(session, id, caller))
                                .chain(row -> Contributions.remark(session, row.about(), author, text)))));
    }

    @POST
    @Path("decisions")
    @RolesAllowed(Roles.EDITOR)
    @Operation(summary = "Accepts, amends, rejects or reopens proposals, all or none")
    public Uni<List<Proposal>> decide(Decision decision) {
        return intake.author().chain(editor -> decisions.take(Texts.given("body", decision), editor));
    }

    private static Uni<ProposalRow> visible(Mutiny.Session session, String given, SecurityIdentity caller) {
        long id = ProposalRow.id(given);
        Uni<Boolean> allowed = caller.hasRole(Roles.EDITOR)
                ? Uni.createFrom().item(true)
                : Contributions.takesPart(session, People.of(caller), id);
        return allowed.chain(may -> may
                        ? session.find(ProposalRow.class, id)
                        : Uni.createFrom().nullItem())
                .onItem()
                .ifNull()
                .failWith(() -> ProposalRow.unknown(id));
    }
}

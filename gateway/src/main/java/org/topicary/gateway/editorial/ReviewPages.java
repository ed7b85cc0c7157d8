package org.topicary.gateway.editorial;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.feedback.OpinionRoutes;
import org.topicary.api.feedback.ReviewRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.FlaggedBranch;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.feedback.ProposalPage;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.platform.remote.Clients;

@Path("/schemes/{scheme}/review")
@Produces(MediaType.TEXT_HTML)
class ReviewPages {
    private static final int PER_PAGE = 50;

    private final ReviewRoutes reviewRoutes = Clients.onBehalf(ReviewRoutes.class);
    private final OpinionRoutes opinionRoutes = Clients.onBehalf(OpinionRoutes.class);
    private final SchemeViews schemes;

    /** The parts of the queue, as editors think of them. */
    public enum Pile {
        WAITING,
        ACCEPTED,
        REJECTED;

        List<ProposalStatus> statuses() {
            return switch (this) {
                case WAITING -> List.of(ProposalStatus.OPEN, ProposalStatus.CONFLICT);
                case ACCEPTED ->
                    Stream.of(ProposalStatus.values())
                            .filter(ProposalStatus::accepted)
                            .toList();
                case REJECTED -> List.of(ProposalStatus.REJECTED);
            };
        }
    }

    @CheckedTemplate(basePath = "editorial")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance queue(
                PageRequest visit, SchemeView scheme, Pile pile, ProposalPage page, List<Proposal> decided);

        static native TemplateInstance opinions(
                PageRequest visit, SchemeView scheme, List<FlaggedBranch> flagged, ContributionPage page);
    }

    ReviewPages(SchemeViews schemes) {
        this.schemes = schemes;
    }

    @GET
    public Uni<TemplateInstance> queue(
            @Context PageRequest visit,
            @RestPath String scheme,
            @RestQuery @DefaultValue("waiting") Pile pile,
            @RestQuery @Nullable String after) {
        return show(visit, scheme, pile, after, List.of());
    }

    @POST
    public Uni<TemplateInstance> decide(
            @Context PageRequest visit,
            @RestPath String scheme,
            @RestForm("proposal") List<String> proposals,
            @RestForm @DefaultValue("") String ruling,
            @RestForm @Nullable String reason,
            @RestForm("seen") List<String> seen) {
        visit.require(Roles.EDITOR);
        if (proposals.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because("Tick the proposals that you want to decide.");
        }
        var decision = new Decision(
                proposals,
                QueryParameters.oneOf("ruling", ruling, Decision.Ruling.class),
                reason,
                null,
                seenRevisions(proposals, seen));
        Pile from = decision.ruling() == Decision.Ruling.REOPEN ? Pile.REJECTED : Pile.WAITING;
        return reviewRoutes.decide(decision).chain(decided -> show(visit, scheme, from, null, decided));
    }

    @GET
    @Path("feedback")
    public Uni<TemplateInstance> opinions(
            @Context PageRequest visit, @RestPath String scheme, @RestQuery @Nullable String after) {
        visit.require(Roles.EDITOR);
        return Uni.combine()
                .all()
                .unis(
                        schemes.current(scheme),
                        opinionRoutes.flaggedBranches(scheme),
                        opinionRoutes.feedback(scheme, null, null, new PageQuery(PER_PAGE, after)))
                .with((view, flagged, page) -> Templates.opinions(visit, view, flagged, page));
    }

    /** The form names every proposal on its page, ticked or not, as {@code id@revision}. */
    private static @Nullable List<Integer> seenRevisions(List<String> proposals, List<String> seen) {
        List<Integer> revisions = proposals.stream()
                .flatMap(id -> seen.stream()
                        .filter(each -> each.startsWith(id + "@"))
                        .map(each -> each.substring(id.length() + 1)))
                .map(revision -> QueryParameters.between("revision", revision, 0, Integer.MAX_VALUE))
                .toList();
        return revisions.isEmpty() ? null : revisions;
    }

    private Uni<TemplateInstance> show(
            PageRequest visit, String scheme, Pile pile, @Nullable String after, List<Proposal> decided) {
        visit.require(Roles.EDITOR);
        return Uni.combine()
                .all()
                .unis(
                        schemes.current(scheme),
                        reviewRoutes.queue(scheme, pile.statuses(), null, new PageQuery(PER_PAGE, after)))
                .with((view, page) -> Templates.queue(visit, view, pile, page, decided));
    }
}

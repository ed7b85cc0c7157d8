package org.topicary.gateway.editorial;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.api.feedback.ReviewRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.feedback.Decision;
import org.topicary.contracts.feedback.NewComment;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.platform.remote.Clients;

/** One proposal with its discussion, for editors and for those who suggested it. */
@Path("/proposals/{id}")
@Produces(MediaType.TEXT_HTML)
class ProposalPages {
    private final ReviewRoutes routes = Clients.onBehalf(ReviewRoutes.class);
    private final SchemeViews schemes;
    private final NewTopicCheck newTopics;

    @CheckedTemplate(basePath = "editorial")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance proposal(
                PageRequest visit,
                SchemeView scheme,
                Proposal proposal,
                List<EditForm.Choice> choices,
                @Nullable NewTopicQuestion question);
    }

    ProposalPages(SchemeViews schemes, NewTopicCheck newTopics) {
        this.schemes = schemes;
        this.newTopics = newTopics;
    }

    @GET
    public Uni<TemplateInstance> proposal(@Context PageRequest visit, @RestPath String id) {
        return find(visit, id).chain(proposal -> show(visit, proposal, null));
    }

    @POST
    @Path("remarks")
    public Uni<RestResponse<Void>> discuss(@Context PageRequest visit, @RestPath String id, @RestForm String text) {
        visit.require(Roles.CONTRIBUTOR);
        return backTo(id, routes.discuss(id, new NewComment(text)));
    }

    @POST
    @Path("decision")
    public Uni<RestResponse<Void>> decide(
            @Context PageRequest visit,
            @RestPath String id,
            @RestForm @DefaultValue("") String ruling,
            @RestForm @Nullable String reason,
            @RestForm @Nullable Integer revision) {
        visit.require(Roles.EDITOR);
        var decision = new Decision(
                List.of(id),
                QueryParameters.oneOf("ruling", ruling, Decision.Ruling.class),
                reason,
                null,
                seen(revision));
        return backTo(id, routes.decide(decision));
    }

    @POST
    @Path("amendment")
    public Uni<RestResponse<?>> amend(
            @Context PageRequest visit,
            @RestPath String id,
            @BeanParam EditForm form,
            @RestForm @Nullable Integer revision) {
        visit.require(Roles.EDITOR);
        var decision = new Decision(List.of(id), Decision.Ruling.ACCEPT, form.reason(), form.edit(), seen(revision));
        return find(visit, id)
                .chain(proposal -> newTopics
                        .question(visit, proposal.scheme(), form, null)
                        // A page that is out of date is refused, and what the proposal itself calls new needs no
                        // question.
                        .map(asked -> asked.filter(question -> (revision == null || revision == proposal.revision())
                                && proposal.standingChange()
                                        .topics()
                                        .noneMatch(topic -> topic.label().equals(question.label()))))
                        .chain(question -> question.isPresent()
                                ? show(visit, proposal, question.get()).map(page -> RestResponse.ok(page.render()))
                                : backTo(id, routes.decide(decision))));
    }

    private Uni<Proposal> find(PageRequest visit, String id) {
        visit.requireSignIn();
        return routes.proposal(id);
    }

    private Uni<TemplateInstance> show(PageRequest visit, Proposal proposal, @Nullable NewTopicQuestion question) {
        return schemes.current(proposal.scheme())
                .map(scheme -> Templates.proposal(visit, scheme, proposal, EditForm.CHOICES, question));
    }

    private static @Nullable List<Integer> seen(@Nullable Integer revision) {
        return revision == null ? null : List.of(revision);
    }

    private static Uni<RestResponse<Void>> backTo(String id, Uni<?> call) {
        return call.replaceWith(new Href("/proposals").below(id)::redirect);
    }
}

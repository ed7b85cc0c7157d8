package org.topicary.gateway.feedback;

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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.feedback.ContributionRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.feedback.ContributionEdit;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.PersonalData;
import org.topicary.contracts.feedback.Verdict;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.TemplateFormats;
import org.topicary.platform.remote.Clients;

/** Anybody who is signed in may take back what they said, whatever their roles are now. */
@Path("/contributions")
@Produces(MediaType.TEXT_HTML)
class ContributionPages {
    private static final int PER_PAGE = 30;
    private static final Href HERE = new Href("/contributions");

    private final ContributionRoutes routes = Clients.onBehalf(ContributionRoutes.class);

    @CheckedTemplate(basePath = "feedback")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance contributions(
                PageRequest visit, ContributionPage page, @Nullable ContributionKind kind, Href first, String erasing);
    }

    @GET
    public Uni<TemplateInstance> list(
            @Context PageRequest visit, @RestQuery @Nullable ContributionKind kind, @RestQuery @Nullable String after) {
        visit.requireSignIn();

        return routes.myContributions(kind, new PageQuery(PER_PAGE, after))
                .map(page -> Templates.contributions(
                        visit, page, kind, HERE.with("kind", kind), erasing(kind, page.totalCount())));
    }

    @GET
    @Path("export")
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<PersonalData> export(@Context PageRequest visit) {
        visit.requireSignIn();
        return routes.export();
    }

    @POST
    @Path("{id}")
    public Uni<RestResponse<Void>> edit(
            @Context PageRequest visit,
            @RestPath String id,
            @RestForm @DefaultValue("") String text,
            @RestForm @Nullable Verdict verdict,
            @RestForm @Nullable Integer revision,
            @RestForm @Nullable ContributionKind kind) {
        visit.require(Roles.CONTRIBUTOR);
        var edit = new ContributionEdit(text, verdict, null, revision);
        return routes.editContribution(id, edit).replaceWith(HERE.with("kind", kind)::redirect);
    }

    @POST
    @Path("{id}/retract")
    public Uni<RestResponse<Void>> retract(
            @Context PageRequest visit,
            @RestPath String id,
            @RestForm @Nullable Integer revision,
            @RestForm @Nullable ContributionKind kind) {
        visit.requireSignIn();
        return routes.retract(id, revision).replaceWith(HERE.with("kind", kind)::redirect);
    }

    @POST
    @Path("erase")
    public Uni<RestResponse<Void>> erase(
            @Context PageRequest visit, @RestForm @Nullable ContributionKind kind, @RestForm @Nullable Integer count) {
        visit.requireSignIn();
        return routes.erase(true, kind, count).replaceWith(HERE.with("kind", kind)::redirect);
    }

    private static String erasing(@Nullable ContributionKind kind, int count) {
        return kind == null
                ? "Erase all your contributions, of every kind (" + TemplateFormats.number(count)
                        + ")? This cannot be undone."
                : "Erase your " + TemplateFormats.count(count, TemplateFormats.words(kind))
                        + "? Your other contributions stay. This cannot be undone.";
    }
}

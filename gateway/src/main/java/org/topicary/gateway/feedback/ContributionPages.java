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
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.feedback.ContributionEdit;
import org.topicary.contracts.feedback.ContributionKind;
import org.topicary.contracts.feedback.ContributionPage;
import org.topicary.contracts.feedback.PersonalData;
import org.topicary.contracts.feedback.Verdict;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.TemplateFormats;
import org.topicary.gateway.services.FeedbackClient;
import org.topicary.gateway.services.Service;

/** Anybody who is signed in may take back what they said, whatever their roles are now. */
@Path("/contributions")
@Produces(MediaType.TEXT_HTML)
class ContributionPages {
    private static final int PER_PAGE = 30;
    private static final Href HERE = new Href("/contributions");

    private final FeedbackClient feedback;

    @CheckedTemplate(basePath = "feedback")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance contributions(
                PageRequest visit, ContributionPage page, @Nullable ContributionKind kind, Href first, String erasing);
    }

    ContributionPages(@RestClient FeedbackClient feedback) {
        this.feedback = feedback;
    }

    @GET
    public Uni<TemplateInstance> list(
            @Context PageRequest visit, @RestQuery @Nullable String kind, @RestQuery @Nullable String after) {
        ContributionKind wanted = kind(kind);
        return Service.FEEDBACK
                .call(feedback.myContributions(visit.asAnybody(), wanted, PER_PAGE, after))
                .map(page -> Templates.contributions(
                        visit, page, wanted, HERE.with("kind", wanted), erasing(wanted, page.totalCount())));
    }

    @GET
    @Path("export")
    @Produces(MediaType.APPLICATION_JSON)
    public Uni<PersonalData> export(@Context PageRequest visit) {
        return Service.FEEDBACK.call(feedback.export(visit.asAnybody()));
    }

    @POST
    @Path("{id}")
    public Uni<RestResponse<Void>> edit(
            @Context PageRequest visit,
            @RestPath String id,
            @RestForm @DefaultValue("") String text,
            @RestForm @Nullable String verdict,
            @RestForm @Nullable Integer revision,
            @RestForm @Nullable String kind) {
        var edit = new ContributionEdit(
                text,
                verdict == null ? null : QueryParameters.oneOf("verdict", verdict, Verdict.class),
                null,
                revision);
        return Service.FEEDBACK
                .call(feedback.editContribution(visit.as(Roles.CONTRIBUTOR), id, edit))
                .replaceWith(HERE.with("kind", kind)::redirect);
    }

    @POST
    @Path("{id}/retract")
    public Uni<RestResponse<Void>> retract(
            @Context PageRequest visit,
            @RestPath String id,
            @RestForm @Nullable Integer revision,
            @RestForm @Nullable String kind) {
        return Service.FEEDBACK
                .call(feedback.retract(visit.asAnybody(), id, revision))
                .replaceWith(HERE.with("kind", kind)::redirect);
    }

    @POST
    @Path("erase")
    public Uni<RestResponse<Void>> erase(
            @Context PageRequest visit, @RestForm @Nullable String kind, @RestForm @Nullable Integer count) {
        return Service.FEEDBACK
                .call(feedback.erase(visit.asAnybody(), true, kind(kind), count))
                .replaceWith(HERE.with("kind", kind)::redirect);
    }

    private static @Nullable ContributionKind kind(@Nullable String given) {
        return given == null ? null : QueryParameters.oneOf("kind", given, ContributionKind.class);
    }

    private static String erasing(@Nullable ContributionKind kind, int count) {
        return kind == null
                ? "Erase all your contributions, of every kind (" + TemplateFormats.number(count)
                        + ")? This cannot be undone."
                : "Erase your " + TemplateFormats.count(count, TemplateFormats.words(kind))
                        + "? Your other contributions stay. This cannot be undone.";
    }
}

package org.topicary.gateway.editorial;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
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
import org.topicary.api.ontology.ReleaseRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.status.ServiceStatus;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.SchemeView;
import org.topicary.gateway.portal.SchemeViews;
import org.topicary.gateway.services.OntologyCache;
import org.topicary.gateway.services.Services;
import org.topicary.platform.remote.Clients;

/** Starts a release or a roll-back, and follows it until every service answers from it. */
@Path("/schemes/{scheme}/releasing")
@Produces(MediaType.TEXT_HTML)
class ReleasingPages {
    private final ReleaseRoutes routes = Clients.onBehalf(ReleaseRoutes.class);
    private final Services services;
    private final OntologyCache cache;
    private final SchemeViews schemes;

    @CheckedTemplate(basePath = "editorial")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance releasing(
                PageRequest visit, SchemeView scheme, Job job, @Nullable Release release, List<String> awaited);
    }

    ReleasingPages(Services services, OntologyCache cache, SchemeViews schemes) {
        this.services = services;
        this.cache = cache;
        this.schemes = schemes;
    }

    @POST
    public Uni<RestResponse<Void>> release(
            @Context PageRequest visit,
            @RestPath String scheme,
            @RestForm boolean major,
            @RestForm @Nullable String remark,
            @RestForm @Nullable Integer revision,
            @RestForm @Nullable String current) {
        visit.require(Roles.EDITOR);
        return follow(scheme, routes.releaseDraft(scheme, new ReleaseRequest(major, remark, revision, current)));
    }

    @POST
    @Path("roll-back")
    public Uni<RestResponse<Void>> rollBack(
            @Context PageRequest visit,
            @RestPath String scheme,
            @RestForm @Nullable String version,
            @RestForm @Nullable String remark,
            @RestForm @Nullable Integer revision,
            @RestForm @Nullable String current) {
        visit.require(Roles.EDITOR);
        return follow(
                scheme,
                routes.rollBack(
                        scheme,
                        QueryParameters.required("version", version),
                        new ReleaseRequest(null, remark, revision, current)));
    }

    @GET
    @Path("{id}")
    public Uni<TemplateInstance> progress(@Context PageRequest visit, @RestPath String scheme, @RestPath String id) {
        visit.require(Roles.EDITOR);
        return Uni.combine()
                .all()
                .unis(services.job(id), services.status().invoke(cache::forgetCurrentReleases))
                .withUni((job, statuses) -> {
                    Release release = job.result() == null ? null : job.resultAs(Release.class);
                    List<String> awaited = statuses.stream()
                            .filter(status -> release != null && !status.serves(release))
                            .map(ServiceStatus::name)
                            .toList();
                    return schemes.current(scheme).map(view -> Templates.releasing(visit, view, job, release, awaited));
                });
    }

    private static Uni<RestResponse<Void>> follow(String scheme, Uni<Job> started) {
        return started.map(job -> new Href("/schemes")
                .below(scheme)
                .below("releasing")
                .below(job.id())
                .redirect());
    }
}

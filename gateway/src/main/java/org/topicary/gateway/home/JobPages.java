package org.topicary.gateway.home;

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
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.api.mapping.MappingRoutes;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.services.Services;
import org.topicary.platform.remote.Clients;

/** Follows any job that Home lists, and leads on to what it made. */
@Path("/jobs/{id}")
@Produces(MediaType.TEXT_HTML)
class JobPages {
    private final MappingRoutes mappingRoutes = Clients.onBehalf(MappingRoutes.class);
    private final Services services;

    @CheckedTemplate(basePath = "home")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance job(PageRequest visit, Job job, String activity, @Nullable Href outcome);
    }

    JobPages(Services services) {
        this.services = services;
    }

    @GET
    public Uni<TemplateInstance> job(@Context PageRequest visit, @RestPath String id) {
        visit.requireSignIn();
        return services.job(id)
                .chain(job -> mappingsFor(job)
                        .map(mappings -> Templates.job(
                                visit,
                                job,
                                JobLinks.activity(job),
                                JobLinks.outcome(job, mappings).orElse(null))));
    }

    @POST
    @Path("cancel")
    public Uni<RestResponse<Void>> cancel(@Context PageRequest visit, @RestPath String id) {
        visit.requireSignIn();
        return services.cancelJob(id)
                .map(job -> new Href("/jobs").below(job.id()).redirect());
    }

    private Uni<List<MappingSummary>> mappingsFor(Job job) {
        return job.kind().equals("map") && job.result() != null
                ? mappingRoutes.mappings()
                : Uni.createFrom().item(List.of());
    }
}

package org.topicary.gateway.portal.mapping;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.mapping.MappingOptions;
import org.topicary.contracts.mapping.MappingRun;
import org.topicary.contracts.mapping.MappingSummary;
import org.topicary.contracts.mapping.TopLink;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.page.Href;
import org.topicary.gateway.portal.page.SchemeViews;
import org.topicary.gateway.portal.page.Visit;
import org.topicary.gateway.services.MappingClient;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;
import org.topicary.gateway.services.Services;
import org.topicary.platform.web.QueryParameters;

@Path("/mappings")
@Produces(MediaType.TEXT_HTML)
class MappingPages {
    private static final int STRONGEST = 40;

    private final MappingClient mappings;
    private final OntologyClient ontology;
    private final Services services;
    private final SchemeViews schemes;

    @CheckedTemplate(basePath = "mapping")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance mappings(Visit visit, List<MappingSummary> mappings, List<Release> schemes);

        static native TemplateInstance run(Visit visit, Job job, Href mapping, List<String> notes);

        static native TemplateInstance network(
                Visit visit, MappingView mapping, List<TopLink> links, NetworkDrawing drawing);
    }

    MappingPages(
            @RestClient MappingClient mappings,
            @RestClient OntologyClient ontology,
            Services services,
            SchemeViews schemes) {
        this.mappings = mappings;
        this.ontology = ontology;
        this.services = services;
        this.schemes = schemes;
    }

    @GET
    public Uni<TemplateInstance> mappings(@Context Visit visit) {
        return Uni.combine()
                .all()
                .unis(Service.MAPPING.call(mappings.mappings()), Service.ONTOLOGY.call(ontology.schemes()))
                .with((all, releases) -> Templates.mappings(visit, all, releases));
    }

    /** A mapping that has been run before is run with the same options and files. */
    @POST
    public Uni<RestResponse<Void>> run(
            @Context Visit visit, @RestForm @Nullable String source, @RestForm @Nullable String target) {
        String token = visit.as(Roles.EDITOR);
        String from = QueryParameters.required("source", source);
        String to = QueryParameters.required("target", target);
        return Service.MAPPING
                .call(mappings.mappings())
                .map(all -> all.stream()
                        .filter(each ->
                                each.source().equals(from) && each.target().equals(to))
                        .findFirst()
                        .map(MappingSummary::lastRun)
                        .map(MappingRun::options)
                        .orElse(MappingOptions.DEFAULTS))
                .chain(options -> Service.MAPPING.call(mappings.run(token, from, to, options)))
                .map(job -> MappingView.page(from, to, "/runs/" + job.id()).redirect());
    }

    @GET
    @Path("{source}/{target}/runs/{id}")
    public Uni<TemplateInstance> progress(
            @Context Visit visit, @RestPath String source, @RestPath String target, @RestPath String id) {
        return services.job(id, visit.as(Roles.EDITOR))
                .map(job -> Templates.run(
                        visit,
                        job,
                        MappingView.page(source, target, ""),
                        job.result() == null
                                ? List.of()
                                : job.result()
                                        .path("notes")
                                        .valueStream()
                                        .map(JsonNode::asText)
                                        .toList()));
    }

    @GET
    @Path("{source}/{target}/network")
    public Uni<TemplateInstance> network(@Context Visit visit, @RestPath String source, @RestPath String target) {
        return MappingView.open(mappings, schemes, source, target)
                .chain(mapping -> Service.MAPPING
                        .call(mappings.network(source, target, STRONGEST))
                        .map(links -> Templates.network(visit, mapping, links, NetworkDrawing.of(links))));
    }
}

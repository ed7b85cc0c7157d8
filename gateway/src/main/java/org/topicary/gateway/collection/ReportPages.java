package org.topicary.gateway.collection;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Listing;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.collection.Recommendation;
import org.topicary.contracts.collection.Recommendation.ComparedTopic;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.collection.VolumeReport.ReportTopic;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Release;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.services.Listings;
import org.topicary.gateway.services.OntologyClient;
import org.topicary.gateway.services.Service;

@Path("/collections")
@Produces(MediaType.TEXT_HTML)
class ReportPages {
    private static final int RECOMMENDED = 6;

    private final Shelves shelves;
    private final OntologyClient ontology;

    public record Similar(Recommendation recommendation, List<Outline<ComparedTopic>> tree) {}

    /** What narrows the recommendations, as it was typed. */
    public record Filters(
            @RestQuery @Nullable String catalogue,
            @RestQuery @Nullable String by,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String until,
            @RestQuery boolean otherSeries) {
        public Href on(Href address) {
            return address.with("catalogue", catalogue)
                    .with("by", by)
                    .with("from", from)
                    .with("until", until)
                    .with("otherSeries", otherSeries ? true : null);
        }
    }

    @CheckedTemplate(basePath = "collection")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance report(
                PageRequest visit,
                Shelf shelf,
                VolumeReport report,
                List<Outline<ReportTopic>> tree,
                ReportQuery query,
                List<Release> schemes);

        static native TemplateInstance similar(
                PageRequest visit,
                Shelf shelf,
                String volume,
                Listing<Similar> similar,
                Filters filters,
                List<PaperCollection> catalogues);
    }

    ReportPages(Shelves shelves, @RestClient OntologyClient ontology) {
        this.shelves = shelves;
        this.ontology = ontology;
    }

    @GET
    @Path("{id}/report")
    public Uni<TemplateInstance> report(@Context PageRequest visit, @RestPath String id, @BeanParam ReportQuery query) {
        return shelves.open(visit, id, query.scheme()).chain(shelf -> {
            MultivaluedMap<String, String> asked = shelf.asking()
                    .with("volume", query.volume())
                    .with("mapTo", query.mapTo())
                    .with("size", query.size())
                    .query();
            asked.addAll("tick", query.tick());
            asked.addAll("untick", query.untick());
            return Service.CLASSIFIER
                    .call(shelves.client.report(visit.authorization(), id, asked))
                    .chain(report -> Service.ONTOLOGY
                            .call(ontology.schemes())
                            .map(schemes -> Templates.report(
                                    visit,
                                    shelf,
                                    report,
                                    Outline.of(report.topics(), ReportTopic::iri, ReportTopic::parent),
                                    query,
                                    schemes)));
        });
    }

    @POST
    @Path("{id}/report")
    public Uni<RestResponse<Void>> submit(
            @Context PageRequest visit,
            @RestPath String id,
            @BeanParam ReportQuery query,
            @RestForm List<String> topic,
            @RestForm @Nullable String added,
            @RestForm @Nullable String revision) {
        var submission = new Submission(
                query.volume(),
                query.scheme(),
                Stream.concat(topic.stream(), Stream.ofNullable(added))
                        .filter(name -> !name.isBlank())
                        .toList(),
                query.mapTo(),
                query.parsedSize(),
                revision);
        return Service.CLASSIFIER
                .call(shelves.client.submit(visit.as(Roles.PUBLISHER), id, submission))
                .replaceWith(() -> query.on(new Href("/collections")
                                .below(id)
                                .below("report")
                                .with("scheme", query.scheme()))
                        .leave(visit));
    }

    @GET
    @Path("{id}/similar")
    public Uni<TemplateInstance> similar(
            @Context PageRequest visit,
            @RestPath String id,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String volume,
            @BeanParam Filters filters,
            @RestQuery @Nullable String after) {
        String name = QueryParameters.required("volume", volume);
        return shelves.open(visit, id, scheme)
                .chain(shelf -> Service.CLASSIFIER
                        .call(shelves.client.recommendations(
                                visit.authorization(),
                                id,
                                shelf.asking()
                                        .with("volume", name)
                                        .with("catalogue", filters.catalogue)
                                        .with("by", filters.by)
                                        .with("from", filters.from)
                                        .with("until", filters.until)
                                        .with("otherSeries", filters.otherSeries)
                                        .with("first", RECOMMENDED)
                                        .with("after", after)
                                        .query()))
                        .map(answer -> Listings.of(answer)
                                .map(each -> new Similar(
                                        each,
                                        Outline.of(each.comparison(), ComparedTopic::iri, ComparedTopic::parent))))
                        .chain(similar -> Service.CLASSIFIER
                                .call(shelves.client.collections(visit.authorization()))
                                .map(catalogues ->
                                        Templates.similar(visit, shelf, name, similar, filters, catalogues))));
    }
}

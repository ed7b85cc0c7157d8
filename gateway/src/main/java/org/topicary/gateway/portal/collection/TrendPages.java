package org.topicary.gateway.portal.collection;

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
import java.util.List;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.BranchTable;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.collection.SharedAuthor;
import org.topicary.contracts.collection.Trends;
import org.topicary.gateway.portal.page.Href;
import org.topicary.gateway.portal.page.Visit;
import org.topicary.gateway.portal.page.Words;
import org.topicary.gateway.services.Asking;
import org.topicary.gateway.services.Service;
import org.topicary.scheme.Iris;

@Path("/collections")
@Produces(MediaType.TEXT_HTML)
class TrendPages {
    private static final int YEARS_IN_THE_TABLE = 10;

    private final Shelves shelves;

    /** The question, as it was typed. */
    public record Question(
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String topic,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String until,
            @RestQuery @Nullable String other,
            @RestQuery @Nullable String maxCareer) {
        public Href on(Href address) {
            return address.with("from", from).with("until", until);
        }
    }

    @CheckedTemplate(basePath = "collection")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance trends(
                Visit visit,
                Shelf shelf,
                Question question,
                Trends trends,
                List<YearChart> charts,
                @Nullable BranchTable table,
                @Nullable List<SharedAuthor> shared);

        static native TemplateInstance phrases(
                Visit visit, Shelf shelf, List<MissingPhrase> phrases, int proposed, int known);
    }

    TrendPages(Shelves shelves) {
        this.shelves = shelves;
    }

    @GET
    @Path("{id}/trends")
    public Uni<TemplateInstance> trends(@Context Visit visit, @RestPath String id, @BeanParam Question question) {
        String token = visit.authorization();
        return shelves.open(visit, id, question.scheme).chain(shelf -> {
            Supplier<Asking> asking = () -> shelf.asking()
                    .with("topic", question.topic)
                    .with("from", question.from)
                    .with("until", question.until);
            return Service.CLASSIFIER
                    .call(shelves.client.trends(token, id, asking.get().query()))
                    .chain(trends -> {
                        boolean inBranch =
                                trends.topic() != null && !trends.years().isEmpty();
                        Uni<BranchTable> table = inBranch
                                ? shelves.client.table(
                                        token,
                                        id,
                                        asking.get()
                                                .with(
                                                        "from",
                                                        trends.years()
                                                                .get(Math.max(
                                                                        0,
                                                                        trends.years()
                                                                                        .size()
                                                                                - YEARS_IN_THE_TABLE))
                                                                .year())
                                                .query())
                                : Uni.createFrom().nullItem();
                        Uni<List<SharedAuthor>> shared = inBranch && question.other != null && !question.other.isBlank()
                                ? shelves.client.sharedAuthors(
                                        token,
                                        id,
                                        asking.get()
                                                .with("other", question.other)
                                                .with("maxCareer", question.maxCareer)
                                                .query())
                                : Uni.createFrom().nullItem();
                        return Service.CLASSIFIER
                                .call(table)
                                .chain(rows -> Service.CLASSIFIER
                                        .call(shared)
                                        .map(authors -> Templates.trends(
                                                visit, shelf, question, trends, charts(trends), rows, authors)));
                    });
        });
    }

    @GET
    @Path("{id}/phrases")
    public Uni<TemplateInstance> phrases(
            @Context Visit visit,
            @RestPath String id,
            @RestQuery @Nullable String scheme,
            @RestQuery int proposed,
            @RestQuery int known) {
        return shelves.open(visit, id, scheme)
                .chain(shelf -> Service.CLASSIFIER
                        .call(shelves.client.missingPhrases(
                                visit.authorization(), id, shelf.asking().query()))
                        .map(phrases -> Templates.phrases(visit, shelf, phrases, proposed, known)));
    }

    @POST
    @Path("{id}/phrases")
    public Uni<RestResponse<Void>> propose(
            @Context Visit visit,
            @RestPath String id,
            @RestQuery @Nullable String scheme,
            @RestForm List<String> phrase) {
        return Service.CLASSIFIER
                .call(shelves.client.proposePhrases(visit.as(Roles.PUBLISHER), id, scheme, phrase))
                .map(proposed -> new Href("/collections/" + Iris.encode(id) + "/phrases")
                        .with("scheme", scheme)
                        .with("proposed", MissingPhrase.countQueued(proposed))
                        .with("known", proposed.size() - MissingPhrase.countQueued(proposed))
                        .redirect());
    }

    private static List<YearChart> charts(Trends trends) {
        var counts = YearChart.of("Papers by year", trends.years(), Trends.YearCount::papers, Words::number);
        return trends.topic() == null
                ? List.of(counts)
                : List.of(
                        counts,
                        YearChart.of(
                                "Share of each year's papers",
                                trends.years(),
                                Trends.YearCount::share,
                                Words::percent));
    }
}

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
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Listing;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.MissingPhrase;
import org.topicary.contracts.collection.Trends;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.TemplateFormats;
import org.topicary.gateway.services.Listings;
import org.topicary.gateway.services.QueryMap;
import org.topicary.gateway.services.Service;

@Path("/collections")
@Produces(MediaType.TEXT_HTML)
class TrendPages {
    private static final int RANKED_PER_PAGE = 100;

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

        /** The same question, on another page. */
        public Href whole(Href address) {
            return on(address).with("topic", topic).with("other", other).with("maxCareer", maxCareer);
        }

        QueryMap asking(Shelf shelf) {
            return shelf.asking().with("topic", topic).with("from", from).with("until", until);
        }
    }

    @CheckedTemplate(basePath = "collection")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance trends(
                PageRequest visit,
                Shelf shelf,
                Question question,
                Trends trends,
                List<YearChart> charts,
                List<Ranking> rankings,
                @Nullable RecentYears recent,
                @Nullable Ranking shared);

        static native TemplateInstance ranking(
                PageRequest visit, Shelf shelf, Question question, Ranking ranking, @Nullable String next);

        static native TemplateInstance phrases(
                PageRequest visit, Shelf shelf, Listing<MissingPhrase> phrases, int proposed, int repeated);
    }

    TrendPages(Shelves shelves) {
        this.shelves = shelves;
    }

    @GET
    @Path("{id}/trends")
    public Uni<TemplateInstance> trends(@Context PageRequest visit, @RestPath String id, @BeanParam Question question) {
        return shelves.open(visit, id, question.scheme)
                .chain(shelf -> trends(visit, shelf, question.asking(shelf)).chain(trends -> {
                    boolean inBranch = trends.topic() != null && !trends.years().isEmpty();
                    Uni<RecentYears> table = inBranch
                            ? Service.CLASSIFIER
                                    .call(shelves.client.table(
                                            visit.authorization(),
                                            id,
                                            question.asking(shelf).query()))
                                    .map(RecentYears::new)
                            : Uni.createFrom().nullItem();
                    Uni<Ranking> shared = inBranch && question.other != null && !question.other.isBlank()
                            ? sharedAuthors(visit, shelf, question, question.asking(shelf))
                            : Uni.createFrom().nullItem();
                    List<Ranking> rankings =
                            List.of(Ranking.growing(trends), Ranking.authors(trends), Ranking.venues(trends));
                    return table.chain(recent -> shared.map(authors -> Templates.trends(
                            visit, shelf, question, trends, charts(trends), rankings, recent, authors)));
                }));
    }

    /** The whole of one of the lists whose beginnings the page of trends has. */
    @GET
    @Path("{id}/trends/ranking")
    public Uni<TemplateInstance> ranking(
            @Context PageRequest visit,
            @RestPath String id,
            @BeanParam Question question,
            @RestQuery @Nullable String of,
            @RestQuery @Nullable String after) {
        Ranking.Kind kind = QueryParameters.oneOf("of", QueryParameters.required("of", of), Ranking.Kind.class);
        return shelves.open(visit, id, question.scheme).chain(shelf -> {
            QueryMap asking =
                    question.asking(shelf).with("first", RANKED_PER_PAGE).with("after", after);
            Uni<Ranking> ranking = switch (kind) {
                case GROWING -> trends(visit, shelf, asking).map(Ranking::growing);
                case AUTHORS -> trends(visit, shelf, asking).map(Ranking::authors);
                case VENUES -> trends(visit, shelf, asking).map(Ranking::venues);
                case SHARED_AUTHORS -> sharedAuthors(visit, shelf, question, asking);
            };
            // The lists of one answer share a cursor, which goes on to the end of the longest.
            return ranking.map(found -> Templates.ranking(
                    visit,
                    shelf,
                    question,
                    found,
                    found.entries().items().size() < RANKED_PER_PAGE
                            ? null
                            : found.entries().next()));
        });
    }

    @GET
    @Path("{id}/phrases")
    public Uni<TemplateInstance> phrases(
            @Context PageRequest visit,
            @RestPath String id,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String after,
            @RestQuery int proposed,
            @RestQuery int repeated) {
        return shelves.open(visit, id, scheme)
                .chain(shelf -> Service.CLASSIFIER
                        .call(shelves.client.missingPhrases(
                                visit.authorization(),
                                id,
                                shelf.asking().with("after", after).query()))
                        .map(phrases -> Templates.phrases(visit, shelf, Listings.of(phrases), proposed, repeated)));
    }

    @POST
    @Path("{id}/phrases")
    public Uni<RestResponse<Void>> propose(
            @Context PageRequest visit,
            @RestPath String id,
            @RestQuery @Nullable String scheme,
            @RestForm List<String> phrase) {
        if (phrase.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because("Tick at least one phrase.");
        }
        return Service.CLASSIFIER
                .call(shelves.client.proposePhrases(visit.as(Roles.PUBLISHER), id, scheme, phrase))
                .map(sent -> {
                    int repeated = sent.size() - MissingPhrase.countQueued(sent);
                    return new Href("/collections")
                            .below(id)
                            .below("phrases")
                            .with("scheme", scheme)
                            .with("proposed", sent.size() - repeated)
                            .with("repeated", repeated)
                            .leave(visit);
                });
    }

    private Uni<Trends> trends(PageRequest visit, Shelf shelf, QueryMap asking) {
        return Service.CLASSIFIER.call(
                shelves.client.trends(visit.authorization(), shelf.collection().id(), asking.query()));
    }

    private Uni<Ranking> sharedAuthors(PageRequest visit, Shelf shelf, Question question, QueryMap asking) {
        return Service.CLASSIFIER
                .call(shelves.client.sharedAuthors(
                        visit.authorization(),
                        shelf.collection().id(),
                        asking.with("other", question.other)
                                .with("maxCareer", question.maxCareer)
                                .query()))
                .map(authors -> Ranking.sharedAuthors(Listings.of(authors)));
    }

    private static List<YearChart> charts(Trends trends) {
        var counts = YearChart.of("Papers by year", trends.years(), Trends.YearCount::papers, TemplateFormats::number);
        return trends.topic() == null
                ? List.of(counts)
                : List.of(
                        counts,
                        YearChart.of(
                                "Share of each year's papers",
                                trends.years(),
                                Trends.YearCount::share,
                                TemplateFormats::percent));
    }
}

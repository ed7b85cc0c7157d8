package org.topicary.classifier.report;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.analytics.trend.TrendAnalysis;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.classifier.collection.Corpora;
import org.topicary.classifier.collection.PaperFilter;
import org.topicary.classifier.paging.ListResponses;
import org.topicary.contracts.collection.BranchTable;
import org.topicary.contracts.collection.SharedAuthor;
import org.topicary.contracts.collection.Trends;
import org.topicary.contracts.query.Page;
import org.topicary.contracts.query.QueryParameters;

@Path("/api/v1/collections/{collection}/trends")
class TrendResource {

    private final Catalogue catalogue;
    private final Corpora corpora;

    /** What every question takes. */
    public record Span(
            @RestPath String collection,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String until) {}

    enum Format {
        JSON,
        CSV
    }

    TrendResource(Catalogue catalogue, Corpora corpora) {
        this.catalogue = catalogue;
        this.corpora = corpora;
    }

    @GET
    @Operation(summary = "A topic's papers by year, its fastest growing sub-topics, and its leading authors and venues")
    public Uni<Trends> trends(
            @BeanParam Span span,
            @RestQuery @Nullable String topic,
            @RestQuery @DefaultValue("10") String first,
            @RestQuery @Nullable String after) {
        var page = Page.of(first, after);
        return ask(span, (timeline, scheme) -> timeline.trends(scheme, topic, page.start(), page.size(), page::next));
    }

    @GET
    @Path("authors")
    @Operation(
            summary = "The authors with papers in two topics, by the years since their first paper",
            description = ListResponses.DESCRIPTION)
    public Uni<RestResponse<List<SharedAuthor>>> sharedAuthors(
            @BeanParam Span span,
            @RestQuery @Nullable String topic,
            @RestQuery @Nullable String other,
            @RestQuery @DefaultValue("0") String minCareer,
            @RestQuery @DefaultValue("9999") String maxCareer,
            @RestQuery @DefaultValue("10") String first,
            @RestQuery @Nullable String after) {
        return ask(
                span,
                (timeline, scheme) -> ListResponses.cut(
                        Page.of(first, after),
                        timeline.authorsInBoth(
                                QueryParameters.required("topic", topic),
                                QueryParameters.required("other", other),
                                QueryParameters.between("minCareer", minCareer, 0, 9999),
                                QueryParameters.between("maxCareer", maxCareer, 0, 9999))));
    }

    @GET
    @Path("table")
    @Operation(summary = "A branch's papers by sub-topic and year, as json or csv")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = BranchTable.class)))
    public Uni<Response> branchTable(
            @BeanParam Span span, @RestQuery @Nullable String topic, @RestQuery @DefaultValue("json") String format) {
        boolean csv = QueryParameters.oneOf("format", format, Format.class) == Format.CSV;
        return ask(span, (timeline, scheme) -> timeline.table(QueryParameters.required("topic", topic)))
                .map(table -> (csv
                                ? Response.ok(Exports.csv(table), Exports.CSV)
                                : Response.ok(table, MediaType.APPLICATION_JSON))
                        .build());
    }

    private <T> Uni<T> ask(Span span, BiFunction<TrendAnalysis, String, T> question) {
        return catalogue
                .find(span.collection)
                .chain(held -> corpora.ask(
                        held,
                        span.scheme,
                        view -> question.apply(
                                new TrendAnalysis(
                                        view.corpus(),
                                        PaperFilter.year("from", span.from),
                                        PaperFilter.year("until", span.until)),
                                view.release().scheme())));
    }
}

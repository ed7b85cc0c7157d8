package org.topicary.feedback.sheet;

import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.feedback.Contribution;
import org.topicary.contracts.feedback.ProposalStatus;
import org.topicary.contracts.feedback.SheetReport;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.feedback.contribution.CommentUpdate;
import org.topicary.feedback.contribution.Contributions;
import org.topicary.feedback.contribution.FeedbackGuard;
import org.topicary.feedback.contribution.Rating;
import org.topicary.feedback.review.Suggestions;
import org.topicary.platform.database.Database;
import org.topicary.platform.limit.Limits;

@Path("/api/v1/schemes/{scheme}/review-sheet")
class SheetResource {
    private final FeedbackGuard intake;
    private final Database database;
    private final Limits limits;

    enum Format {
        XLSX,
        CSV
    }

    SheetResource(FeedbackGuard intake, Database database, Limits limits) {
        this.intake = intake;
        this.database = database;
        this.limits = limits;
    }

    @GET
    @Operation(summary = "A topic's branch as a sheet to review, in xlsx or csv")
    public Uni<Response> reviewSheet(
            @RestPath String scheme,
            @RestQuery @Nullable String topic,
            @RestQuery @DefaultValue("xlsx") String format) {
        String top = QueryParameters.required("topic", topic);
        boolean csv = QueryParameters.oneOf("format", format, Format.class) == Format.CSV;
        return intake.ask(scheme, snapshot -> {
            var sheet = new BranchSheet(snapshot, Rating.find(snapshot, top));
            return (csv
                            ? Response.ok(sheet.csv(), "text/csv;charset=UTF-8")
                            : Response.ok(
                                    sheet.xlsx(), "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"))
                    .header(
                            HttpHeaders.CONTENT_DISPOSITION,
                            "attachment; filename=\"" + scheme + "-review." + (csv ? "csv" : "xlsx") + "\"")
                    .build();
        });
    }

    @POST
    @RolesAllowed({Roles.CONTRIBUTOR, Roles.EDITOR})
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Turns the answers in the body, a review sheet, into your suggestions and ratings, all or none")
    public Uni<SheetReport> returnSheet(
            @RestPath String scheme, @RestQuery @DefaultValue("sheet") String fileName, byte[] file) {
        return intake.authorOfSheet()
                .chain(author -> intake.ask(
                                scheme,
                                snapshot -> new ReturnedSheet(
                                        snapshot,
                                        fileName,
                                        Texts.given("body", file),
                                        limits.manuscript().asLongValue()))
                        .chain(sheet -> database.transaction(session -> Database.each(
                                        sheet.wishes,
                                        wish -> Suggestions.add(
                                                session,
                                                scheme,
                                                wish.change(),
                                                author,
                                                CommentUpdate.adding(wish.comment())))
                                .call(() -> Database.each(
                                        sheet.ratings,
                                        rating -> Contributions.rate(
                                                session,
                                                scheme,
                                                author,
                                                rating,
                                                CommentUpdate.adding(rating.comment()),
                                                null)))
                                .map(suggestions -> report(sheet, suggestions)))));
    }

    /** Several rows may ask for the same. */
    private static SheetReport report(ReturnedSheet sheet, List<Contribution> made) {
        List<Contribution> suggestions = List.copyOf(made.stream()
                .collect(Collectors.toMap(Contribution::id, each -> each, (first, last) -> last, LinkedHashMap::new))
                .values());
        Stream<String> decided = suggestions.stream()
                .filter(each -> each.status() != null && !each.status().waiting())
                .map(each -> "Editors have " + (each.status() == ProposalStatus.REJECTED ? "rejected" : "accepted")
                        + " the proposal to " + each.summary() + " before, so it does not come to them again.");
        return new SheetReport(
                suggestions,
                sheet.ratings.size(),
                Stream.concat(sheet.notes.stream(), decided).toList());
    }
}

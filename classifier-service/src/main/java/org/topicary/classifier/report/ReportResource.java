package org.topicary.classifier.report;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.collection.Catalogue;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.platform.identity.People;

@Path("/api/v1/collections/{collection}/report")
class ReportResource {
    private final Catalogue catalogue;
    private final Reports reports;
    private final CurrentIdentityAssociation caller;

    enum Format {
        JSON,
        CSV,
        ONIX
    }

    ReportResource(Catalogue catalogue, Reports reports, CurrentIdentityAssociation caller) {
        this.catalogue = catalogue;
        this.reports = reports;
        this.caller = caller;
    }

    @GET
    @Operation(
            summary = "The main topics of a volume or of the whole collection, as json, csv or onix",
            description =
                    "tick and untick show it with other ticks than the submitted ones, and store nothing. With revision, a report that has changed since is a conflict.")
    @APIResponse(
            responseCode = "200",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = VolumeReport.class)))
    public Uni<Response> report(
            @RestPath String collection,
            @RestQuery @Nullable String volume,
            @RestQuery @Nullable String scheme,
            @RestQuery @DefaultValue("" + Reports.DEFAULT_SIZE) String size,
            @RestQuery @Nullable String mapTo,
            @RestQuery @DefaultValue("json") String format,
            @RestQuery List<String> tick,
            @RestQuery List<String> untick,
            @RestQuery @Nullable String revision) {
        Format wanted = QueryParameters.oneOf("format", format, Format.class);
        return catalogue
                .find(collection)
                .chain(held -> reports.report(
                        held,
                        new Reports.Request(
                                volume,
                                scheme,
                                QueryParameters.between("size", size, 1, Reports.MAX_SIZE),
                                mapTo,
                                revision),
                        new Reports.Ticks(tick, untick)))
                .map(report -> switch (wanted) {
                    case JSON -> Response.ok(report, MediaType.APPLICATION_JSON).build();
                    case CSV ->
                        Response.ok(Exports.csv(Reports.requireTagged(report)), Exports.CSV)
                                .build();
                    case ONIX ->
                        Response.ok(Exports.onix(Reports.requireTagged(report)), "application/xml;charset=UTF-8")
                                .build();
                });
    }

    @POST
    @RolesAllowed(Roles.PUBLISHER)
    @Operation(summary = "Submits a volume's topics, which emits an event and is remembered for later editions")
    public Uni<VolumeReport> submitReport(@RestPath String collection, Submission submission) {
        return caller.getDeferredIdentity()
                .chain(me -> catalogue
                        .findToChange(collection)
                        .chain(held -> reports.submit(held, Texts.given("body", submission), People.of(me))));
    }
}

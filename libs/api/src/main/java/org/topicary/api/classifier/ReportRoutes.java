package org.topicary.api.classifier;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.collection.Submission;
import org.topicary.contracts.collection.VolumeReport;

@Path("/api/v1/collections/{collection}/report")
public interface ReportRoutes {
    enum ReportFormat {
        JSON,
        CSV,
        ONIX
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
    Uni<Response> report(
            @RestPath String collection,
            @BeanParam ReportQuery query,
            @RestQuery @DefaultValue("json") ReportFormat format);

    @POST
    @Operation(summary = "Submits a volume's topics, which emits an event and is remembered for later editions")
    Uni<VolumeReport> submitReport(@RestPath String collection, Submission submission);
}

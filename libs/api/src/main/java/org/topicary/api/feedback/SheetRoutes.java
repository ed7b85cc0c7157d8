package org.topicary.api.feedback;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.feedback.SheetReport;

@Path("/api/v1/schemes/{scheme}/review-sheet")
public interface SheetRoutes {
    enum SheetFormat {
        XLSX,
        CSV
    }

    @GET
    @Operation(summary = "A topic's branch as a sheet to review, in xlsx or csv")
    Uni<Response> reviewSheet(
            @RestPath String scheme, @RestQuery String topic, @RestQuery @DefaultValue("xlsx") SheetFormat format);

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Turns the answers in the body, a review sheet, into your suggestions and ratings, all or none")
    Uni<SheetReport> returnSheet(
            @RestPath String scheme, @RestQuery @DefaultValue("sheet") String fileName, byte[] file);
}

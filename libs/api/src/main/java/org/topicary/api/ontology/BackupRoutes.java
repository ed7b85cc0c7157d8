package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.status.RestoreReport;

@Path("/api/v1")
public interface BackupRoutes {
    String ZIP = "application/zip";

    @GET
    @Path("backup")
    @Operation(summary = "Everything that users stored, as one file. If making it fails, the connection breaks off")
    @APIResponse(responseCode = "200", content = @Content(mediaType = ZIP))
    Response backup();

    @POST
    @Path("restore")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Restores the backup in the body into this stack, which must be empty",
            description = "With check=true it only tries whether that would work, on any stack.")
    Uni<RestoreReport> restore(@RestQuery @DefaultValue("false") boolean check, InputStream file);
}

package org.topicary.ontology.backup;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.Roles;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.status.RestoreReport;
import org.topicary.platform.problem.PartialAnswer;

@Path("/api/v1")
@RolesAllowed(Roles.ADMIN)
class BackupResource {
    private static final String ZIP = "application/zip";

    private final Backup backup;
    private final Restore restore;

    BackupResource(Backup backup, Restore restore) {
        this.backup = backup;
        this.restore = restore;
    }

    @GET
    @Path("backup")
    @Operation(summary = "Everything that users stored, as one file. If making it fails, the connection breaks off")
    @APIResponse(responseCode = "200", content = @Content(mediaType = ZIP))
    public Response backup(RoutingContext request) {
        return Response.ok(
                        PartialAnswer.guard(
                                request,
                                out -> backup.write(out, request.request().getHeader("Authorization"))),
                        ZIP)
                .build();
    }

    @POST
    @Path("restore")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Restores the backup in the body into this stack, which must be empty",
            description = "With check=true it only tries whether that would work, on any stack.")
    public RestoreReport restore(
            @RestQuery @DefaultValue("false") String check, RoutingContext request, InputStream file)
            throws IOException {
        return restore.run(
                file, QueryParameters.yesOrNo("check", check), request.request().getHeader("Authorization"));
    }
}

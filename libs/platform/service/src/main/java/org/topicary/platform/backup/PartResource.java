package org.topicary.platform.backup;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.UUID;
import javax.sql.DataSource;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.topicary.contracts.Roles;
import org.topicary.platform.database.Database;
import org.topicary.platform.problem.PartialAnswer;

/**
 * What ontology-service calls in order to back up and restore the whole. Beginning takes an admin's token. The later
 * steps of a restore take its id, which nobody else knows, since a token may expire during a long upload.
 */
@Path(PartResource.ROOT)
public class PartResource {
    static final String ROOT = "/internal/part";
    public static final String BACKUP = ROOT + "/backup";
    public static final String RESTORES = ROOT + "/restores/";

    private final DataSource source;
    private final Database database;
    private final Restores restores;

    PartResource(DataSource source, Database database, Restores restores) {
        this.database = database;
        this.source = source;
        this.restores = restores;
    }

    @GET
    @Path("backup")
    @RolesAllowed(Roles.ADMIN)
    @Operation(hidden = true)
    public Response backUp(RoutingContext request) {
        database.requireAnswering();
        return Response.ok(
                        PartialAnswer.guard(
                                request,
                                out -> JdbcTransaction.transaction(source, sql -> {
                                    TableDump.write(sql, out);
                                    return true;
                                })),
                        "application/zip")
                .build();
    }

    @POST
    @Path("restores/{id}")
    @RolesAllowed(Roles.ADMIN)
    @Operation(hidden = true)
    public void begin(@RestPath UUID id, @RestQuery boolean checking) {
        database.requireAnswering();
        restores.begin(id, checking);
    }

    @PUT
    @Path("restores/{id}")
    @Consumes(MediaType.WILDCARD)
    @Operation(hidden = true)
    public String stage(@RestPath UUID id, InputStream archive) throws IOException {
        long rows = restores.stage(id, archive);
        archive.transferTo(OutputStream.nullOutputStream());
        return String.valueOf(rows);
    }

    @POST
    @Path("restores/{id}/confirm")
    @Operation(hidden = true)
    public void confirm(@RestPath UUID id) {
        restores.confirm(id);
    }

    @POST
    @Path("restores/{id}/swap")
    @Operation(hidden = true)
    public void swapIn(@RestPath UUID id) {
        restores.swapIn(id);
    }

    @GET
    @Path("restores/{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(hidden = true)
    public Restores.Phase phase(@RestPath UUID id) {
        return restores.phase(id);
    }

    @DELETE
    @Path("restores/{id}")
    @Operation(hidden = true)
    public void abandon(@RestPath UUID id) {
        restores.abandon(id);
    }
}

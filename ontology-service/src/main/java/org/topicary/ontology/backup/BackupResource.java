package org.topicary.ontology.backup;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.apache.commons.io.function.Uncheck;
import org.topicary.api.ontology.BackupRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.status.RestoreReport;
import org.topicary.platform.problem.PartialAnswer;

@RolesAllowed(Roles.ADMIN)
class BackupResource implements BackupRoutes {
    private static final String ZIP = "application/zip";

    private final CurrentVertxRequest request;
    private final Backup backup;
    private final Restore restore;

    BackupResource(Backup backup, Restore restore, CurrentVertxRequest request) {
        this.request = request;
        this.backup = backup;
        this.restore = restore;
    }

    @Override
    public Response backup() {
        RoutingContext http = request.getCurrent();
        return Response.ok(
                        PartialAnswer.guard(
                                http, out -> backup.write(out, http.request().getHeader("Authorization"))),
                        ZIP)
                .build();
    }

    @Override
    @Blocking
    public Uni<RestoreReport> restore(boolean check, InputStream file) {
        return Uni.createFrom()
                .item(Uncheck.get(() ->
                        restore.run(file, check, request.getCurrent().request().getHeader("Authorization"))));
    }
}

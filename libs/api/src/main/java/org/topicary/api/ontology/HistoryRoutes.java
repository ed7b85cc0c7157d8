package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.contracts.scheme.DiffPage;
import org.topicary.contracts.scheme.Release;

@Path("/api/v1/schemes/{scheme}/releases")
public interface HistoryRoutes {

    @GET
    @Operation(summary = "A scheme's releases, the newest first")
    Uni<List<Release>> releases(@RestPath String scheme);

    @GET
    @Path("diff")
    @Operation(summary = "A page of what changed from one release to another, or to the current one")
    Uni<DiffPage> diff(
            @RestPath String scheme, @RestQuery String from, @RestQuery @Nullable String to, @BeanParam PageQuery page);
}

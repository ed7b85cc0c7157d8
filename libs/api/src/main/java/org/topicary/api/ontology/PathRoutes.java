package org.topicary.api.ontology;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.api.Between;
import org.topicary.api.PageQuery;
import org.topicary.contracts.query.Listing;
import org.topicary.contracts.scheme.PathPage;
import org.topicary.contracts.scheme.TopicPath;

/** Paths in pages, and as plain lists whose headers say how many there are and where they go on. */
@Path("/api/v1/schemes/{scheme}")
public interface PathRoutes {

    @GET
    @Path("shortest-paths")
    @Operation(summary = "A page of the shortest paths between two topics; those through the main root come last")
    Uni<PathPage> shortestPaths(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery String from,
            @RestQuery String to,
            @BeanParam PageQuery page);

    @GET
    @Path("root-paths")
    @Operation(summary = "A page of the ways up from a topic to a root, the shorter first")
    Uni<PathPage> rootPaths(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery String topic,
            @BeanParam PageQuery page);

    @GET
    @Path("paths")
    @Operation(
            summary =
                    "The shortest paths between two topics; those through the main root come last. X-Total-Count and Link tell of the rest")
    Uni<Listing<TopicPath>> paths(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery String from,
            @RestQuery String to,
            @RestQuery @DefaultValue("100") @Between(min = 1, max = 1000) int limit,
            @RestQuery @Nullable String after);

    @GET
    @Path("topic/paths-to-roots")
    @Operation(summary = "Ways up from a topic to a root, the shorter first. X-Total-Count and Link tell of the rest")
    Uni<Listing<TopicPath>> pathsToRoots(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String label,
            @RestQuery @Nullable String iri,
            @RestQuery @DefaultValue("100") @Between(min = 1, max = 1000) int limit,
            @RestQuery @Nullable String after);
}

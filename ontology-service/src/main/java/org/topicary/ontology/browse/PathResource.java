package org.topicary.ontology.browse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Listing;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.PathPage;
import org.topicary.contracts.scheme.TopicPath;

/** Paths in pages, and as plain lists whose headers say how many there are and where they go on. */
@Path("/api/v1/schemes/{scheme}")
class PathResource {
    private static final int MAX_PATHS = 1000;

    private final Browsers browsers;

    PathResource(Browsers browsers) {
        this.browsers = browsers;
    }

    @GET
    @Path("shortest-paths")
    @Operation(summary = "A page of the shortest paths between two topics; those through the main root come last")
    public Uni<PathPage> shortestPaths(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        return browsers.ask(
                scheme, version, browser -> between(browser, from, to, paging(browser, "first", first, after)));
    }

    @GET
    @Path("root-paths")
    @Operation(summary = "A page of the ways up from a topic to a root, the shorter first")
    public Uni<PathPage> rootPaths(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String topic,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        return browsers.ask(
                scheme,
                version,
                browser -> browser.pathsToRoots(
                        QueryParameters.required("topic", topic), paging(browser, "first", first, after)));
    }

    @GET
    @Path("paths")
    @Operation(
            summary =
                    "The shortest paths between two topics; those through the main root come last. X-Total-Count and Link tell of the rest")
    public Uni<RestResponse<List<TopicPath>>> paths(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @DefaultValue("100") String limit,
            @RestQuery @Nullable String after,
            UriInfo request) {
        return browsers.ask(
                        scheme, version, browser -> between(browser, from, to, paging(browser, "limit", limit, after)))
                .map(page -> plain(page, request));
    }

    @GET
    @Path("topic/paths-to-roots")
    @Operation(summary = "Ways up from a topic to a root, the shorter first. X-Total-Count and Link tell of the rest")
    public Uni<RestResponse<List<TopicPath>>> pathsToRoots(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String label,
            @RestQuery @Nullable String iri,
            @RestQuery @DefaultValue("100") String limit,
            @RestQuery @Nullable String after,
            UriInfo request) {
        return browsers.ask(
                        scheme,
                        version,
                        browser -> browser.pathsToRoots(
                                BrowseResource.name(label, iri), paging(browser, "limit", limit, after)))
                .map(page -> plain(page, request));
    }

    private static PathPage between(Browser browser, @Nullable String from, @Nullable String to, Paging paging) {
        return browser.paths(QueryParameters.required("from", from), QueryParameters.required("to", to), paging);
    }

    private static Paging paging(Browser browser, String sizeName, String size, @Nullable String after) {
        QueryParameters.between(sizeName, size, 1, MAX_PATHS);
        return Paging.of(browser.release().version(), size, after);
    }

    private static RestResponse<List<TopicPath>> plain(PathPage page, UriInfo request) {
        var answer = RestResponse.ResponseBuilder.ok(page.paths()).header(Listing.TOTAL_COUNT, page.totalCount());
        if (page.next() != null) {
            URI next = request.getRequestUriBuilder()
                    .replaceQueryParam("after", page.next())
                    .build();
            answer.header("Link", "<" + next.getRawPath() + "?" + next.getRawQuery() + ">; rel=\"next\"");
        }
        return answer.build();
    }
}

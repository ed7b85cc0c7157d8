package org.topicary.gateway.services;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.scheme.DiffPage;
import org.topicary.contracts.scheme.PathPage;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.SearchPage;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicPage;
import org.topicary.contracts.scheme.TopicPath;

/** The routes of ontology-service that GraphQL and the portal are made of. */
@RegisterRestClient(configKey = "ontology-service")
@Path("/api/v1")
public interface OntologyClient {
    @GET
    @Path("schemes")
    Uni<List<Release>> schemes();

    @GET
    @Path("schemes/{scheme}")
    Uni<Release> scheme(@RestPath String scheme, @RestQuery @Nullable String version);

    @POST
    @Path("schemes/{scheme}/topics/lookup")
    Uni<List<TopicDetail>> topics(
            @RestPath String scheme, @RestQuery String version, @RestQuery boolean describe, List<String> labelsOrIris);

    @GET
    @Path("schemes/{scheme}/topics/without-slug")
    Uni<List<String>> topicsWithoutSlug(@RestPath String scheme, @RestQuery String version);

    @GET
    @Path("schemes/{scheme}/roots")
    Uni<List<TopicDetail>> roots(@RestPath String scheme, @RestQuery String version);

    @GET
    @Path("schemes/{scheme}/paths")
    Uni<List<TopicPath>> paths(
            @RestPath String scheme,
            @RestQuery String version,
            @RestQuery String from,
            @RestQuery String to,
            @RestQuery int limit);

    @GET
    @Path("schemes/{scheme}/shortest-paths")
    Uni<PathPage> shortestPaths(
            @RestPath String scheme,
            @RestQuery String version,
            @RestQuery String from,
            @RestQuery String to,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("schemes/{scheme}/root-paths")
    Uni<PathPage> rootPaths(
            @RestPath String scheme,
            @RestQuery String version,
            @RestQuery String topic,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("schemes/{scheme}/topics")
    Uni<TopicPage> allTopics(
            @RestPath String scheme,
            @RestQuery String version,
            @RestQuery boolean rootsOnly,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("schemes/{scheme}/topic/{relation}")
    Uni<TopicPage> relatives(
            @RestPath String scheme,
            @RestPath String relation,
            @RestQuery String version,
            @RestQuery String iri,
            @RestQuery @Nullable Integer depth,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("schemes/{scheme}/common-ancestors")
    Uni<TopicPage> commonAncestors(
            @RestPath String scheme,
            @RestQuery String version,
            @RestQuery List<String> topic,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("schemes/{scheme}/topic/paths-to-roots")
    Uni<List<TopicPath>> pathsToRoots(
            @RestPath String scheme, @RestQuery String version, @RestQuery String iri, @RestQuery int limit);

    @GET
    @Path("search")
    Uni<SearchPage> search(
            @RestQuery String q,
            @RestQuery @Nullable String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String language,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @GET
    @Path("schemes/{scheme}/releases")
    Uni<List<Release>> releases(@RestPath String scheme);

    @GET
    @Path("schemes/{scheme}/releases/diff")
    Uni<DiffPage> diff(
            @RestPath String scheme,
            @RestQuery String from,
            @RestQuery String to,
            @RestQuery int first,
            @RestQuery @Nullable String after);

    @POST
    @Path("schemes/{scheme}/releases")
    @Consumes(MediaType.APPLICATION_OCTET_STREAM)
    Uni<Job> load(
            @RestPath String scheme,
            @RestQuery @Nullable String title,
            @RestQuery boolean discardLocal,
            @RestQuery @Nullable String current,
            @RestQuery @Nullable Integer revision,
            @HeaderParam("Authorization") @Nullable String authorization,
            byte[] file);
}

package org.topicary.ontology.browse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.Relation;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicPage;
import org.topicary.platform.release.ServedReleases;
import org.topicary.scheme.Snapshot;

@Path("/api/v1/schemes/{scheme}")
class BrowseResource {

    private static final int MAX_TOPICS = 100_000;
    private static final int MAX_COMPARED = 100;

    private final ServedReleases served;
    private final Browsers browsers;

    BrowseResource(ServedReleases served, Browsers browsers) {
        this.served = served;
        this.browsers = browsers;
    }

    @GET
    @Operation(summary = "A scheme's current release, or the one with this version")
    public Uni<Release> scheme(@RestPath String scheme, @RestQuery @Nullable String version) {
        return served.resolve(scheme, version);
    }

    @GET
    @Path("topic")
    @Operation(summary = "The topic that has this label, notation or IRI, with its description and its neighbours")
    public Uni<TopicDetail> topic(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String label,
            @RestQuery @Nullable String iri) {
        return browsers.ask(scheme, version, browser -> browser.detail(browser.find(name(label, iri)), true));
    }

    @GET
    @Path("topic/{relation}")
    @Operation(
            summary =
                    "A page of a topic's parents, children, ancestors, descendants, siblings, related, contributes_to, contributors or key_topics")
    public Uni<TopicPage> relatives(
            @RestPath String scheme,
            @RestPath String relation,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String label,
            @RestQuery @Nullable String iri,
            @RestQuery @Nullable String depth,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        Relation wanted = QueryParameters.oneOf("relation", relation, Relation.class);
        int links = depth == null ? Integer.MAX_VALUE : QueryParameters.between("depth", depth, 1, Integer.MAX_VALUE);
        return browsers.ask(
                scheme,
                version,
                browser -> browser.page(browser.relatives(name(label, iri), wanted, links), first, after));
    }

    @GET
    @Path("topics")
    @Operation(summary = "A page of all topics, or of the roots, in the order of their labels")
    public Uni<TopicPage> allTopics(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Schema(type = SchemaType.BOOLEAN) @Nullable String rootsOnly,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        return browsers.ask(scheme, version, browser -> {
            Snapshot snapshot = browser.snapshot();
            return browser.page(
                    rootsOnly != null && QueryParameters.yesOrNo("rootsOnly", rootsOnly)
                            ? snapshot.roots()
                            : IntStream.range(0, snapshot.size()).toArray(),
                    first,
                    after);
        });
    }

    @POST
    @Path("topics/lookup")
    @Operation(summary = "The topics that have these labels or IRIs, in the same order")
    public Uni<List<TopicDetail>> topics(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Schema(type = SchemaType.BOOLEAN) @Nullable String describe,
            @Nullable List<String> wanted) {
        boolean described = describe != null && QueryParameters.yesOrNo("describe", describe);
        if (wanted == null || wanted.size() > MAX_TOPICS || wanted.stream().anyMatch(Objects::isNull)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The body must be a list of at most " + MAX_TOPICS + " labels or IRIs.");
        }
        return browsers.ask(
                scheme,
                version,
                browser -> wanted.stream()
                        .map(name -> browser.detail(browser.find(name), described))
                        .toList());
    }

    @GET
    @Path("topics/without-slug")
    @Operation(summary = "The IRIs of the topics whose address has to name their IRI, as their slug is another's")
    public Uni<List<String>> topicsWithoutSlug(@RestPath String scheme, @RestQuery @Nullable String version) {
        return browsers.ask(scheme, version, Browser::irisWithoutSlug);
    }

    @GET
    @Path("roots")
    @Operation(summary = "The topics that have no parent")
    public Uni<List<TopicDetail>> roots(@RestPath String scheme, @RestQuery @Nullable String version) {
        return browsers.ask(scheme, version, Browser::roots);
    }

    @GET
    @Path("common-ancestors")
    @Operation(summary = "A page of the topics that all of these are under, the nearest first")
    public Uni<TopicPage> commonAncestors(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery List<String> topic,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        if (topic.size() < 2 || topic.size() > MAX_COMPARED) {
            throw ProblemCode.INVALID_INPUT.because(
                    "Name from 2 to " + MAX_COMPARED + " topics, each as a parameter 'topic'.");
        }
        return browsers.ask(scheme, version, browser -> browser.page(browser.commonAncestors(topic), first, after));
    }

    static String name(@Nullable String label, @Nullable String iri) {
        return iri != null ? iri : QueryParameters.required("label", label);
    }
}

package org.topicary.ontology.browse;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.TopicDetail;
import org.topicary.contracts.scheme.TopicPath;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.web.QueryParameters;
import org.topicary.platform.work.Workers;

@Path("/api/v1/schemes/{scheme}")
class BrowseResource {
    private static final int MAX_PATHS = 1000;
    private static final int MAX_TOPICS = 100_000;

    private final ServedReleases served;
    private final Snapshots snapshots;
    private final Workers workers;

    BrowseResource(ServedReleases served, Snapshots snapshots, Workers workers) {
        this.served = served;
        this.snapshots = snapshots;
        this.workers = workers;
    }

    @GET
    @Operation(summary = "A scheme's current release, or the one with this version")
    public Uni<Release> scheme(@RestPath String scheme, @RestQuery @Nullable String version) {
        return served.resolve(scheme, version);
    }

    @GET
    @Path("topic")
    @Operation(summary = "The topic that has this label or IRI, with its neighbours")
    public Uni<TopicDetail> topic(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String label,
            @RestQuery @Nullable String iri) {
        String wanted = iri != null ? iri : QueryParameters.required("label", label);
        return browse(scheme, version, browser -> browser.topic(wanted));
    }

    @POST
    @Path("topics/lookup")
    @Operation(summary = "The topics that have these labels or IRIs, in the same order")
    public Uni<List<TopicDetail>> topics(
            @RestPath String scheme, @RestQuery @Nullable String version, @Nullable List<String> wanted) {
        if (wanted == null || wanted.size() > MAX_TOPICS || wanted.stream().anyMatch(Objects::isNull)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The body must be a list of at most " + MAX_TOPICS + " labels or IRIs.");
        }
        return browse(
                scheme, version, browser -> wanted.stream().map(browser::topic).toList());
    }

    @GET
    @Path("roots")
    @Operation(summary = "The topics that have no parent")
    public Uni<List<TopicDetail>> roots(@RestPath String scheme, @RestQuery @Nullable String version) {
        return browse(scheme, version, Browser::roots);
    }

    @GET
    @Path("paths")
    @Operation(summary = "The shortest paths between two topics; those through the main root come last")
    public Uni<List<TopicPath>> paths(
            @RestPath String scheme,
            @RestQuery @Nullable String version,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @DefaultValue("100") String limit) {
        int most = QueryParameters.between("limit", limit, 1, MAX_PATHS);
        return browse(
                scheme,
                version,
                browser -> browser.paths(
                        QueryParameters.required("from", from), QueryParameters.required("to", to), most));
    }

    private <T> Uni<T> browse(String scheme, @Nullable String version, Function<Browser, T> question) {
        return served.resolve(scheme, version)
                .chain(release -> workers.run(() -> question.apply(new Browser(release, snapshots.get(release)))));
    }
}

package org.topicary.ontology.history;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.DiffPage;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.browse.Browsers;
import org.topicary.ontology.browse.DiffPages;
import org.topicary.ontology.browse.Paging;
import org.topicary.ontology.release.Releases;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.scheme.Diff;

@Path("/api/v1/schemes/{scheme}/releases")
class HistoryResource {
    private final ServedReleases served;
    private final Releases releases;
    private final Snapshots snapshots;
    private final Browsers browsers;

    HistoryResource(ServedReleases served, Releases releases, Snapshots snapshots, Browsers browsers) {
        this.served = served;
        this.releases = releases;
        this.snapshots = snapshots;
        this.browsers = browsers;
    }

    @GET
    @Operation(summary = "A scheme's releases, the newest first")
    public Uni<List<Release>> releases(@RestPath String scheme) {
        return served.resolve(scheme, null).chain(() -> releases.all(scheme));
    }

    @GET
    @Path("diff")
    @Operation(summary = "A page of what changed from one release to another, or to the current one")
    public Uni<DiffPage> diff(
            @RestPath String scheme,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        return served.resolve(scheme, QueryParameters.required("from", from))
                .chain(older -> browsers.ask(
                        scheme,
                        to,
                        newer -> DiffPages.page(
                                older.version(),
                                Diff.between(snapshots.get(older), newer.snapshot()),
                                Paging.of(newer.release().version(), first, after))));
    }
}

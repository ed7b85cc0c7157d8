package org.topicary.ontology.history;

import static java.util.stream.Collectors.groupingBy;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.DiffPage;
import org.topicary.contracts.scheme.Release;
import org.topicary.ontology.browse.Browsers;
import org.topicary.ontology.browse.Paging;
import org.topicary.ontology.release.Releases;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.platform.web.QueryParameters;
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
                .chain(older -> browsers.ask(scheme, to, newer -> {
                    String version = newer.release().version();
                    var paging = Paging.of(version, first, after);
                    List<Diff.Change> changes = Diff.between(snapshots.get(older), newer.snapshot());
                    return new DiffPage(
                            older.version(),
                            version,
                            counts(changes),
                            paging.positions(changes.size())
                                    .mapToObj(changes::get)
                                    .map(HistoryResource::view)
                                    .toList(),
                            changes.size(),
                            paging.next(changes.size()));
                }));
    }

    private static List<DiffPage.ChangeCount> counts(List<Diff.Change> changes) {
        return changes.stream()
                .collect(groupingBy(HistoryResource::aspect, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> {
                    List<Diff.Change> all = group.getValue();
                    int added = (int) all.stream()
                            .filter(change -> change.before() == null)
                            .count();
                    int removed = (int) all.stream()
                            .filter(change -> change.after() == null)
                            .count();
                    return new DiffPage.ChangeCount(group.getKey(), added, removed, all.size() - added - removed);
                })
                .toList();
    }

    private static DiffPage.TopicChange view(Diff.Change change) {
        return new DiffPage.TopicChange(
                change.topic().iri(), change.topic().label(), aspect(change), change.before(), change.after());
    }

    private static DiffPage.ChangeAspect aspect(Diff.Change change) {
        return DiffPage.ChangeAspect.valueOf(change.aspect().name());
    }
}

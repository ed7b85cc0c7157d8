package org.topicary.platform;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.SchemePolicy;
import org.topicary.contracts.user.ApiKey;
import org.topicary.platform.identity.AccessSource;
import org.topicary.platform.release.ReleaseSource;
import org.topicary.scheme.SnapshotBuilder;
import org.topicary.scheme.SnapshotFormat;

/** Stands where ontology-service's database would: the releases are whatever a test has listed. */
@Singleton
class ListedReleases implements ReleaseSource, AccessSource {
    final List<Release> releases = new CopyOnWriteArrayList<>();

    static Release release(String scheme, int number) {
        return new Release(scheme, scheme, number + ".0", number, scheme + number, 1, 1, 1, 0, 1, Instant.now());
    }

    @Override
    public Uni<List<Release>> current() {
        return Uni.createFrom().item(() -> List.copyOf(releases));
    }

    @Override
    public Uni<Release> find(String scheme, String version) {
        return Uni.createFrom().failure(ProblemCode.NOT_FOUND.because(version));
    }

    @Override
    public byte[] snapshot(Release release) {
        return SnapshotFormat.write(
                new SnapshotBuilder().label("x:1", release.hash()).build());
    }

    @Override
    public Uni<List<ApiKey>> keyWithHash(String hash) {
        return Uni.createFrom().item(List.of());
    }

    @Override
    public Uni<List<SchemePolicy>> policies() {
        return current()
                .map(all -> all.stream()
                        .map(release -> new SchemePolicy(release.scheme(), null, List.of(), false, null))
                        .toList());
    }
}

package org.topicary.mapping.link;

import jakarta.inject.Singleton;
import java.util.stream.Stream;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;

/** Finds the current releases of a mapping's schemes. This blocks. */
@Singleton
public final class CurrentReleases {
    private final ServedReleases served;
    private final Snapshots snapshots;

    CurrentReleases(ServedReleases served, Snapshots snapshots) {
        this.served = served;
        this.snapshots = snapshots;
    }

    public ReleasePair of(MappingKey pair) {
        if (pair.source().equals(pair.target())) {
            throw ProblemCode.INVALID_INPUT.because(
                    "A mapping needs two schemes. To compare two releases of one, use diff.");
        }
        Release source = release(pair.source());
        Release target = release(pair.target());
        return new ReleasePair(source, classes(source), target, classes(target));
    }

    public ClassResolver classes(String scheme) {
        return classes(release(scheme));
    }

    /** Whether neither scheme has had a release since. */
    public boolean stillCurrent(ReleasePair ends) {
        return Stream.of(ends.sourceRelease(), ends.targetRelease())
                .allMatch(used -> release(used.scheme()).equals(used));
    }

    private Release release(String scheme) {
        return served.resolve(scheme, null).await().indefinitely();
    }

    private ClassResolver classes(Release release) {
        return new ClassResolver(release.scheme(), snapshots.get(release));
    }
}

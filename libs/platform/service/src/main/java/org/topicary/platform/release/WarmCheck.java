package org.topicary.platform.release;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A replica is ready only when it has taken up the current releases. */
@Readiness
@Singleton
class WarmCheck implements HealthCheck {
    private final ServedReleases releases;

    WarmCheck(ServedReleases releases) {
        this.releases = releases;
    }

    @Override
    public HealthCheckResponse call() {
        var response = HealthCheckResponse.named("releases").status(releases.warm());
        releases.all().forEach(release -> response.withData(release.scheme(), release.version()));
        return response.build();
    }
}

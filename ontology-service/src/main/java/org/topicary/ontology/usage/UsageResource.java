package org.topicary.ontology.usage;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import org.topicary.api.ontology.UsageRoutes;
import org.topicary.contracts.usage.Usage;
import org.topicary.platform.release.ServedReleases;

@Blocking
class UsageResource implements UsageRoutes {
    private final ServedReleases served;
    private final UsageCounts counts;

    UsageResource(ServedReleases served, UsageCounts counts) {
        this.served = served;
        this.counts = counts;
    }

    @Override
    public Uni<Usage> usage(String scheme, int days, int top) {
        served.resolve(scheme, null).await().indefinitely();
        return Uni.createFrom().item(counts.of(scheme, days, top));
    }
}

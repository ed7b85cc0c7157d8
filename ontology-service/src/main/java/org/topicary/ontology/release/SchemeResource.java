package org.topicary.ontology.release;

import io.smallrye.mutiny.Uni;
import java.util.List;
import org.topicary.api.ontology.SchemeRoutes;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.ServedReleases;

class SchemeResource implements SchemeRoutes {
    private final ServedReleases served;

    SchemeResource(ServedReleases served) {
        this.served = served;
    }

    @Override
    public Uni<List<Release>> schemes() {
        return Uni.createFrom().item(served.all());
    }
}

package org.topicary.ontology.conference.publish;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import org.topicary.api.ontology.StagedRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.conference.StagingReport;

@Blocking
class StagedResource implements StagedRoutes {
    private final StagedUploads stage;
    private final SecurityIdentity caller;

    StagedResource(StagedUploads stage, SecurityIdentity caller) {
        this.stage = stage;
        this.caller = caller;
    }

    @Override
    @RolesAllowed({Roles.PUBLISHER, Roles.EDITOR})
    public Uni<List<StagingReport>> stagedConferences() {
        return stage.reports("", StagedUploads.User.of(caller))
                .map(all -> all.stream().filter(report -> !report.published()).toList());
    }
}

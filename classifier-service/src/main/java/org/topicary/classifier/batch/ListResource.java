package org.topicary.classifier.batch;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/batches")
@RolesAllowed(Roles.PUBLISHER)
class ListResource {
    private static final int LISTED = 50;

    private final Batches batches;
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;

    ListResource(Batches batches, Jobs jobs, CurrentIdentityAssociation caller) {
        this.batches = batches;
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The jobs of your latest 50 batches, the newest first")
    public Uni<List<Job>> batches() {
        return caller.getDeferredIdentity()
                .chain(owner -> batches.latest(owner.getPrincipal().getName(), LISTED)
                        .onItem()
                        .<String>disjoint()
                        .onItem()
                        .transformToUniAndConcatenate(id -> jobs.find(id, owner))
                        .collect()
                        .asList());
    }
}

package org.topicary.classifier.batch;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.paging.ListResponses;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.platform.database.Database;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/batches")
@RolesAllowed(Roles.PUBLISHER)
class ListResource {
    private static final int MAX_LISTED = 500;

    private final Batches batches;
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;

    ListResource(Batches batches, Jobs jobs, CurrentIdentityAssociation caller) {
        this.batches = batches;
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @Operation(
            summary = "A page of the jobs of your batches, the newest first",
            description = ListResponses.DESCRIPTION)
    public Uni<RestResponse<List<Job>>> batches(
            @RestQuery @DefaultValue("50") String first, @RestQuery @Nullable String after) {
        var page = ListResponses.page(first, after, MAX_LISTED);
        return caller.getDeferredIdentity()
                .chain(owner -> batches.latest(owner.getPrincipal().getName(), page)
                        .chain(latest -> Database.each(latest.ids(), id -> jobs.find(id, owner))
                                .map(found -> ListResponses.answer(page, found, latest.total()))));
    }
}

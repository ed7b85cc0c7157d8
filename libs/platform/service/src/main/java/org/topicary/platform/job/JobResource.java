package org.topicary.platform.job;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.job.Job;

@Path("/api/v1/jobs/{id}")
@Authenticated
class JobResource {
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;

    JobResource(Jobs jobs, CurrentIdentityAssociation caller) {
        this.jobs = jobs;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "The state of one of your jobs")
    public Uni<Job> job(@RestPath String id) {
        return caller.getDeferredIdentity().chain(identity -> jobs.find(id, identity));
    }

    @POST
    @Path("cancel")
    @Operation(summary = "Cancels one of your jobs, unless it has ended")
    public Uni<Job> cancelJob(@RestPath String id) {
        return caller.getDeferredIdentity().chain(identity -> jobs.cancel(id, identity));
    }
}

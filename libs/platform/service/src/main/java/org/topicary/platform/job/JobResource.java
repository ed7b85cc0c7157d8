package org.topicary.platform.job;

import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import org.topicary.api.common.JobRoutes;
import org.topicary.contracts.job.Job;

@Authenticated
class JobResource implements JobRoutes {
    private final Jobs jobs;
    private final CurrentIdentityAssociation caller;

    JobResource(Jobs jobs, CurrentIdentityAssociation caller) {
        this.jobs = jobs;
        this.caller = caller;
    }

    @Override
    public Uni<Job> job(String id) {
        return caller.getDeferredIdentity().chain(identity -> jobs.find(id, identity));
    }

    @Override
    public Uni<Job> cancelJob(String id) {
        return caller.getDeferredIdentity().chain(identity -> jobs.cancel(id, identity));
    }
}

package org.topicary.mapping.outside;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.alignment.exchange.ClassResolver;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.mapping.link.CurrentReleases;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/schemes/{scheme}/outside-links")
class LinkerResource {
    private static final int MAX_QUESTIONS = 1000;

    private final Jobs jobs;
    private final LinkerJob linker;
    private final CurrentReleases ends;
    private final SecurityIdentity caller;

    LinkerResource(Jobs jobs, LinkerJob linker, CurrentReleases ends, SecurityIdentity caller) {
        this.jobs = jobs;
        this.linker = linker;
        this.ends = ends;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.EDITOR)
    @Operation(
            summary = "Starts a job that proposes links to outside knowledge bases, for all topics or for one branch")
    public RestResponse<Job> proposeOutsideLinks(
            @RestPath String scheme,
            @RestQuery @Nullable String branch,
            @RestQuery @DefaultValue("0") String doubtful) {
        linker.requireSettings();
        ClassResolver classes = ends.classes(scheme);
        var input = new LinkerJob.Input(
                scheme,
                branch == null ? null : classes.iri(branch),
                QueryParameters.between("doubtful", doubtful, 0, MAX_QUESTIONS));
        return Jobs.accepted(jobs.submit(LinkerJob.KIND, caller.getPrincipal().getName(), input, null)
                .await()
                .indefinitely());
    }
}

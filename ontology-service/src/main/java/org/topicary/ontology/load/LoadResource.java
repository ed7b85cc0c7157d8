package org.topicary.ontology.load;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.query.QueryParameters;
import org.topicary.contracts.scheme.ReleaseNotes;
import org.topicary.ontology.draft.Releaser;
import org.topicary.ontology.draft.SeenState;
import org.topicary.ontology.release.NewRelease;
import org.topicary.platform.database.Blobs;
import org.topicary.platform.identity.People;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/schemes/{scheme}/releases")
class LoadResource {
    private final Jobs jobs;
    private final Blobs blobs;
    private final Releaser releasing;
    private final SecurityIdentity caller;

    LoadResource(Jobs jobs, Blobs blobs, Releaser releasing, SecurityIdentity caller) {
        this.jobs = jobs;
        this.blobs = blobs;
        this.releasing = releasing;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.EDITOR)
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Starts a job that loads the body, a scheme's file, as the scheme's next release")
    public RestResponse<Job> load(
            @RestPath String scheme,
            @RestQuery @Nullable String title,
            @RestQuery @DefaultValue("upload") String fileName,
            @RestQuery @DefaultValue("false") String discardLocal,
            @RestQuery @Nullable String current,
            @RestQuery @Schema(type = SchemaType.INTEGER) @Nullable String revision,
            InputStream file)
            throws IOException {
        String editor = caller.getPrincipal().getName();
        var seen = SeenState.of(current, revision);
        var input = new LoadJob.Input(
                new NewRelease(scheme, title, People.of(caller).name(), ReleaseNotes.ReleaseOrigin.LOAD, true, null),
                fileName,
                QueryParameters.yesOrNo("discardLocal", discardLocal),
                seen.version(),
                seen.revision());
        releasing.expect(scheme, seen);
        return Jobs.accepted(jobs.submit(LoadJob.KIND, editor, input, blobs.write(file))
                .await()
                .indefinitely());
    }
}

package org.topicary.ontology.draft;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.job.Job;
import org.topicary.contracts.scheme.Release;
import org.topicary.contracts.scheme.ReleaseNotes;
import org.topicary.ontology.release.NewRelease;
import org.topicary.ontology.release.Releases;
import org.topicary.platform.identity.People;
import org.topicary.platform.job.Jobs;

@Path("/api/v1/schemes/{scheme}/releases")
class ReleaseResource {
    private final DraftStore drafts;
    private final Releaser releasing;
    private final Releases releases;
    private final NotesWriter notes;
    private final Jobs jobs;
    private final SecurityIdentity caller;

    ReleaseResource(
            DraftStore drafts,
            Releaser releasing,
            Releases releases,
            NotesWriter notes,
            Jobs jobs,
            SecurityIdentity caller) {
        this.drafts = drafts;
        this.releasing = releasing;
        this.releases = releases;
        this.notes = notes;
        this.jobs = jobs;
        this.caller = caller;
    }

    @POST
    @Path("from-draft")
    @RolesAllowed(Roles.EDITOR)
    @Operation(summary = "Starts a job that releases the draft, if it is consistent")
    public RestResponse<Job> releaseDraft(@RestPath String scheme, @Nullable ReleaseRequest body) {
        ReleaseRequest request = requireNonNullElse(body, new ReleaseRequest(null, null, null));
        var input = new ReleaseJob.Input(
                next(scheme, ReleaseNotes.ReleaseOrigin.DRAFT, request), request.revision(), request.current(), null);
        releasing.releasable(drafts.open(scheme), input.seen());
        return submit(input);
    }

    @POST
    @Path("{version}/restore")
    @RolesAllowed(Roles.EDITOR)
    @Operation(summary = "Starts a job that rolls back to this release, by releasing its content anew")
    public RestResponse<Job> rollBack(
            @RestPath String scheme, @RestPath String version, @Nullable ReleaseRequest body) {
        ReleaseRequest request = requireNonNullElse(body, new ReleaseRequest(null, null, null));
        OpenDraft open = drafts.open(scheme);

        Release older = releases.find(scheme, version).await().indefinitely();

        String remark = ("This rolls back to " + version + ". " + requireNonNullElse(request.remark(), "")).strip();
        var input = new ReleaseJob.Input(
                next(scheme, ReleaseNotes.ReleaseOrigin.ROLLBACK, new ReleaseRequest(request.major(), remark, null)),
                request.revision(),
                request.current(),
                older);
        Releaser.requireRestorable(open, older, input.seen());
        return submit(input);
    }

    @GET
    @Path("{version}/notes")
    @Operation(summary = "What a release brought")
    public Uni<ReleaseNotes> notes(@RestPath String scheme, @RestPath String version) {
        return notes.of(scheme, version);
    }

    private NewRelease next(String scheme, ReleaseNotes.ReleaseOrigin origin, ReleaseRequest request) {
        return new NewRelease(
                scheme,
                null,
                People.of(caller).name(),
                origin,
                Boolean.TRUE.equals(request.major()),
                Texts.optional("remark", request.remark(), Texts.MAX_PROSE));
    }

    private RestResponse<Job> submit(ReleaseJob.Input input) {
        return Jobs.accepted(jobs.submit(ReleaseJob.KIND, caller.getPrincipal().getName(), input, null)
                .await()
                .indefinitely());
    }
}

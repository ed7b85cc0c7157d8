package org.topicary.ontology.draft;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.draft.BegunScheme;
import org.topicary.contracts.draft.DraftCheck;
import org.topicary.contracts.draft.DraftStatus;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.draft.Inconsistency;
import org.topicary.contracts.draft.NewScheme;
import org.topicary.contracts.scheme.DiffPage;
import org.topicary.ontology.browse.DiffPages;
import org.topicary.ontology.browse.Paging;
import org.topicary.platform.identity.People;
import org.topicary.scheme.Diff;

@Path("/api/v1/schemes/{scheme}/draft")
@RolesAllowed(Roles.EDITOR)
class DraftResource {
    private final DraftStore drafts;
    private final DraftEditor editing;
    private final SchemeCreator beginning;
    private final SecurityIdentity caller;

    DraftResource(DraftStore drafts, DraftEditor editing, SchemeCreator beginning, SecurityIdentity caller) {
        this.drafts = drafts;
        this.editing = editing;
        this.beginning = beginning;
        this.caller = caller;
    }

    @POST
    @Operation(summary = "Begins a new scheme: an empty release 0.0, and a draft that holds the edits, all or none")
    public BegunScheme begin(@RestPath String scheme, NewScheme request) throws IOException {
        return beginning.begin(scheme, Texts.given("body", request), People.of(caller));
    }

    @GET
    @Operation(summary = "The changes that the next release will have")
    public DraftStatus draft(@RestPath String scheme) {
        OpenDraft open = drafts.open(scheme);
        List<ChangeRow> conflicts = drafts.changes("""
                where scheme = ?1 and state = CONFLICT
                and revision > (select coalesce(max(c.revision), 0) from ChangeRow c where c.scheme = ?1 and c.state = RELEASED)
                order by id""", scheme);
        return new DraftStatus(
                scheme,
                open.base().version(),
                open.revision(),
                open.pending().stream().map(ChangeRow::view).toList(),
                conflicts.stream().map(ChangeRow::view).toList());
    }

    @POST
    @Path("changes")
    @Operation(summary = "Makes edits in the draft, all or none")
    public EditResult edit(@RestPath String scheme, EditRequest request) {
        return editing.edit(scheme, Texts.given("body", request), People.of(caller));
    }

    @DELETE
    @Path("changes/{id}")
    @Operation(summary = "Undoes a change in the draft. The id 'last' means your own latest one")
    public EditResult undo(
            @RestPath String scheme,
            @RestPath String id,
            @RestQuery @Schema(type = SchemaType.INTEGER) @Nullable String revision) {
        return editing.undo(scheme, id, SeenState.of(null, revision).revision(), People.of(caller));
    }

    @GET
    @Path("check")
    @Operation(summary = "The faults that the draft has brought in, and whether they keep it from being released")
    public DraftCheck check(@RestPath String scheme) {
        OpenDraft open = drafts.open(scheme);
        List<Inconsistency> found = drafts.replay(open, open.pending()).check();
        return new DraftCheck(
                open.revision(), !open.pending().isEmpty() && found.stream().noneMatch(Inconsistency::blocking), found);
    }

    @GET
    @Path("diff")
    @Operation(summary = "A page of what releasing the draft would change")
    public DiffPage draftDiff(
            @RestPath String scheme,
            @RestQuery @DefaultValue(Paging.DEFAULT_SIZE) String first,
            @RestQuery @Nullable String after) {
        OpenDraft open = drafts.open(scheme);
        var paging = Paging.of("draft " + open.revision(), first, after);
        return DiffPages.page(
                open.base().version(),
                Diff.between(
                        drafts.base(open), drafts.replay(open, open.pending()).snapshot()),
                paging);
    }
}

package org.topicary.gateway.editorial;

import io.smallrye.graphql.api.Nullable;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.eclipse.microprofile.graphql.DefaultValue;
import org.eclipse.microprofile.graphql.Description;
import org.eclipse.microprofile.graphql.GraphQLApi;
import org.eclipse.microprofile.graphql.Mutation;
import org.eclipse.microprofile.graphql.Source;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.topicary.contracts.change.Edit;
import org.topicary.contracts.draft.DraftCheck;
import org.topicary.contracts.draft.DraftStatus;
import org.topicary.contracts.draft.EditRequest;
import org.topicary.contracts.draft.EditResult;
import org.topicary.contracts.draft.ReleaseRequest;
import org.topicary.contracts.scheme.ReleaseNotes;
import org.topicary.gateway.graphql.Caller;
import org.topicary.gateway.graphql.JobView;
import org.topicary.gateway.graphql.Scheme;
import org.topicary.gateway.scheme.HistoryApi;
import org.topicary.gateway.services.DraftClient;
import org.topicary.gateway.services.Service;

/** Editing and releasing. All but the notes is for editors. */
@GraphQLApi
public class DraftApi {
    private final DraftClient drafts;
    private final Caller caller;

    DraftApi(@RestClient DraftClient drafts, Caller caller) {
        this.drafts = drafts;
        this.caller = caller;
    }

    @Description("The changes that the scheme's next release will have. For editors.")
    public @Nullable Uni<DraftStatus> draft(@Source Scheme scheme) {
        return caller.ask(Service.ONTOLOGY, token -> drafts.draft(token, scheme.id()));
    }

    @Description("The faults that the draft has brought in.")
    public @Nullable Uni<DraftCheck> check(@Source DraftStatus draft) {
        return caller.ask(Service.ONTOLOGY, token -> drafts.check(token, draft.scheme()));
    }

    @Description("What releasing the draft would change.")
    public @Nullable Uni<HistoryApi.ChangeConnection> diff(
            @Source DraftStatus draft, @DefaultValue("100") int first, @Nullable String after) {
        return caller.ask(Service.ONTOLOGY, token -> drafts.preview(token, draft.scheme(), first, after))
                .map(HistoryApi.ChangeConnection::of);
    }

    @Description("What this release brought.")
    public @Nullable Uni<ReleaseNotes> notes(@Source Scheme scheme) {
        return Service.ONTOLOGY.call(drafts.notes(scheme.id(), scheme.version()));
    }

    @Mutation
    @Description("Makes edits in the draft, all or none. The revision is the one that you last saw. For editors.")
    public Uni<EditResult> editDraft(
            String scheme,
            List<Edit> edits,
            @Nullable String reason,
            @Nullable Integer revision,
            @DefaultValue("false") boolean dryRun) {
        return caller.ask(
                Service.ONTOLOGY,
                token -> drafts.edit(token, scheme, new EditRequest(edits, reason, revision, dryRun)));
    }

    @Mutation
    @Description(
            "Undoes a change in the draft; without an id, your own latest one. The revision is the one that you last saw. For editors.")
    public Uni<EditResult> undoChange(String scheme, @DefaultValue("last") String id, @Nullable Integer revision) {
        return caller.ask(Service.ONTOLOGY, token -> drafts.undo(token, scheme, id, revision));
    }

    @Mutation
    @Description("Starts a job that releases the draft, if it is consistent and still at the revision. For editors.")
    public Uni<JobView> releaseDraft(
            String scheme,
            @DefaultValue("false") boolean major,
            @Nullable String remark,
            @Nullable Integer revision,
            @Nullable String current) {
        return caller.ask(
                        Service.ONTOLOGY,
                        token -> drafts.release(token, scheme, new ReleaseRequest(major, remark, revision, current)))
                .map(JobView::of);
    }

    @Mutation
    @Description(
            "Starts a job that releases the content of an older version anew, if the current version and the draft's revision are still those given. For editors.")
    public Uni<JobView> rollBack(
            String scheme,
            String to,
            @DefaultValue("false") boolean major,
            @Nullable String remark,
            @Nullable Integer revision,
            @Nullable String current) {
        return caller.ask(
                        Service.ONTOLOGY,
                        token -> drafts.rollBack(
                                token, scheme, to, new ReleaseRequest(major, remark, revision, current)))
                .map(JobView::of);
    }
}

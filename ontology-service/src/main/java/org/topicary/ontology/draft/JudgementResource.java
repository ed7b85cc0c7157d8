package org.topicary.ontology.draft;

import static java.util.Comparator.comparingInt;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.change.Judgement;

/** What the learner has to respect. The gateway does not route here. */
@Path("/internal/judgements/{scheme}")
class JudgementResource {
    private final DraftStore drafts;
    private final LocalChanges localChanges;

    JudgementResource(DraftStore drafts, LocalChanges localChanges) {
        this.drafts = drafts;
        this.localChanges = localChanges;
    }

    /** The oldest first. An accepted proposal that is undone is open again, and so is no rejection. */
    @GET
    @Operation(hidden = true)
    public List<Judgement> judgements(@RestPath String scheme) {
        OpenDraft open = drafts.open(scheme);
        return Stream.of(
                        drafts.changes("where scheme = ?1 and state = UNDONE and proposal is null", scheme),
                        localChanges.heldBy(open.base()),
                        open.pending())
                .flatMap(List::stream)
                .sorted(comparingInt((ChangeRow row) -> row.revision).thenComparingLong(row -> row.id))
                .map(row -> new Judgement(row.toChange(), row.state != ChangeState.UNDONE))
                .toList();
    }
}

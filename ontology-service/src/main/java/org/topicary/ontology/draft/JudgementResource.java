package org.topicary.ontology.draft;

import static java.util.Comparator.comparingInt;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.Stream;
import org.topicary.api.ontology.JudgementRoutes;
import org.topicary.contracts.change.ChangeState;
import org.topicary.contracts.change.Judgement;

@Blocking
class JudgementResource implements JudgementRoutes {
    private final DraftStore drafts;
    private final LocalChanges localChanges;

    JudgementResource(DraftStore drafts, LocalChanges localChanges) {
        this.drafts = drafts;
        this.localChanges = localChanges;
    }

    /** The oldest first. An accepted proposal that is undone is open again, and so is no rejection. */
    @Override
    public Uni<List<Judgement>> judgements(String scheme) {
        OpenDraft open = drafts.open(scheme);
        return Uni.createFrom()
                .item(Stream.of(
                                drafts.changes("where scheme = ?1 and state = UNDONE and proposal is null", scheme),
                                localChanges.heldBy(open.base()),
                                open.pending())
                        .flatMap(List::stream)
                        .sorted(comparingInt((ChangeRow row) -> row.revision).thenComparingLong(row -> row.id))
                        .map(row -> new Judgement(row.toChange(), row.state != ChangeState.UNDONE))
                        .toList());
    }
}

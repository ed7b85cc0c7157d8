package org.topicary.ontology.draft;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Set;
import org.eclipse.rdf4j.model.Statement;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.editing.Draft;
import org.topicary.ontology.release.ReleaseContents;
import org.topicary.ontology.release.StoredContent;
import org.topicary.platform.release.SnapshotFiles;
import org.topicary.scheme.Diff;
import org.topicary.scheme.Snapshot;
import org.topicary.schemeio.model.SchemeModel;
import org.topicary.schemeio.rdf.StatementsByProperty;
import org.topicary.schemeio.rdf.Triples;
import org.topicary.schemeio.rewrite.Rewrite;

/** Stores the triples of a coming release. Those of a draft must first read back as what the editors saw. */
@Singleton
final class ReleaseContentWriter {
    private static final Set<Diff.Aspect> VITAL =
            Set.of(Diff.Aspect.TOPIC, Diff.Aspect.MERGED_INTO, Diff.Aspect.PREFERRED_LABEL, Diff.Aspect.PARENT);

    private final ReleaseContents contents;
    private final SnapshotFiles snapshots;

    ReleaseContentWriter(ReleaseContents contents, SnapshotFiles snapshots) {
        this.snapshots = snapshots;
        this.contents = contents;
    }

    StoredContent write(Iterable<Statement> base, Draft draft) throws IOException {
        Snapshot expected = draft.snapshot();
        if (expected.size() == 0) {
            throw ProblemCode.CONFLICT.because("The changes leave the scheme with no topic.");
        }
        var triples = new Triples(Integer.MAX_VALUE);
        Rewrite.of(base, draft, triples::add);
        var facts = new StatementsByProperty();
        triples.forEach(facts::add);
        Snapshot snapshot = SchemeModel.of(facts).snapshot();
        Diff.between(expected, snapshot).stream()
                .filter(change -> VITAL.contains(change.aspect()))
                .findFirst()
                .ifPresent(change -> {
                    throw ProblemCode.CONFLICT.because(
                            "The changes around '" + change.topic().label()
                                    + "' cannot be stated in the scheme's vocabulary. Undo them, or load the file without local changes.");
                });
        return write(triples, snapshot);
    }

    StoredContent write(Triples triples, Snapshot snapshot) throws IOException {
        StoredContent content = contents.write(triples, snapshot);
        snapshots.offer(content.hash(), snapshot);
        return content;
    }
}

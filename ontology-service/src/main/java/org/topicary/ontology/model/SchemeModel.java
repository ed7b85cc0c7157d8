package org.topicary.ontology.model;

import java.util.List;
import org.eclipse.rdf4j.model.Statement;
import org.topicary.ontology.cso.CsoModel;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.SnapshotBuilder;

/** Derives a snapshot from triples, in whichever of the known vocabularies they are. */
public final class SchemeModel {
    private final SnapshotBuilder builder = new SnapshotBuilder();
    private final CsoModel cso = new CsoModel(builder);
    private final SkosModel skos = new SkosModel(builder);

    public void add(Statement statement) {
        cso.add(statement);
        skos.add(statement);
    }

    /** Topics that links lead to and nothing describes, where the vocabulary makes that a sign of a cut file. */
    public List<String> undescribed() {
        return cso.undescribed();
    }

    public Snapshot snapshot() {
        cso.finish();
        skos.finish();
        return builder.build();
    }
}

package org.topicary.schemeio.export;

import java.io.Writer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.topicary.contracts.scheme.ExportModel;
import org.topicary.scheme.Snapshot;
import org.topicary.schemeio.cso.CsoModel;
import org.topicary.schemeio.cso.CsoTriples;

/**
 * One release as one file.
 *
 * @param schemeIri names the scheme in SKOS
 * @param stored the triples that the release was given
 */
public record Export(String schemeIri, String title, Supplier<Snapshot> snapshot, OutputSyntax.Source stored) {
    public void write(ExportModel model, OutputSyntax syntax, Writer out) {
        if (model == ExportModel.SKOS && syntax == OutputSyntax.CSV) {
            TopicTable.write(snapshot.get(), out);
            return;
        }
        syntax.write(
                switch (model) {
                    case STORED -> stored;
                    case CSO -> isStoredInCsoModel() ? stored : statements -> CsoTriples.of(snapshot.get(), statements);
                    case SKOS -> statements -> new PlainSkos(snapshot.get(), schemeIri, statements).scheme(title);
                },
                out);
    }

    private boolean isStoredInCsoModel() {
        var found = new AtomicBoolean();
        stored.tell(statement -> found.compareAndSet(false, CsoModel.owns(statement)));
        return found.get();
    }
}

package org.topicary.schemeio.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.Writer;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.topicary.schemeio.rdf.Triples;

/**
 * Writes a triple on each line, with the terms of N-Triples as its cells. These begin with a bracket, a quote or an
 * underscore, so none is a formula to a spreadsheet.
 */
final class TripleCsv extends AbstractRDFHandler {
    private final CsvWriter csv;

    TripleCsv(Writer out) {
        this.csv = CsvWriter.builder()
                .quoteStrategy(QuoteStrategies.ALWAYS)
                .bufferSize(0)
                .build(out);
    }

    @Override
    public void handleStatement(Statement statement) {
        csv.writeRecord(cell(statement.getSubject()), cell(statement.getPredicate()), cell(statement.getObject()));
    }

    /** An IRI keeps its accents. */
    private static String cell(Value term) {
        return term.isIRI() ? "<" + term.stringValue() + ">" : Triples.text(term);
    }
}

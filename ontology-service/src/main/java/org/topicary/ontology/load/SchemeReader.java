package org.topicary.ontology.load;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.InputFile;
import org.topicary.formats.Unpacker;
import org.topicary.ontology.cso.CsoCsv;
import org.topicary.ontology.model.SchemeModel;
import org.topicary.ontology.rdf.RdfFiles;
import org.topicary.ontology.rdf.Triples;
import org.topicary.scheme.Snapshot;

/** Reads an upload whole, or refuses it with the file and the line of the first fault. */
final class SchemeReader {
    private static final String FORMATS =
            "Topicary reads CSO's CSV, and the same model in N-Triples, Turtle or RDF/XML, plain or in an archive.";

    private final Triples triples;
    private final long maxBytes;
    private final String base;
    private final LongConsumer progress;
    private final SchemeModel model = new SchemeModel();
    private final List<String> notes = new ArrayList<>();
    private String lastFile = "";
    private long lastLine;

    record Scheme(Triples triples, Snapshot snapshot, List<String> notes) {}

    /** The progress is told the number of triples so far. */
    SchemeReader(String base, long maxBytes, int maxTriples, LongConsumer progress) {
        this.triples = new Triples(maxTriples);
        this.maxBytes = maxBytes;
        this.base = base;
        this.progress = progress;
    }

    Scheme read(String name, InputStream upload) {
        new Unpacker(maxBytes, notes::add).forEachFile(name, upload, this::readFile);
        List<String> undescribed = model.undescribed();
        if (!undescribed.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(String.format(
                    Locale.ROOT,
                    "%s, line %d: The triples end here, but %,d linked topics, such as <%s>, have neither a label nor a type. The file is cut short or incomplete.",
                    lastFile,
                    lastLine,
                    undescribed.size(),
                    undescribed.get(0)));
        }
        Snapshot snapshot = model.snapshot();
        if (snapshot.size() == 0) {
            throw ProblemCode.INVALID_INPUT.because(name + ": No topic was found. " + FORMATS);
        }
        return new Scheme(triples, snapshot, notes);
    }

    private void readFile(InputFile file) throws IOException {
        ObjLongConsumer<Statement> statements = (statement, line) -> {
            triples.add(statement);
            model.add(statement);
            lastFile = file.name();
            lastLine = line;
            progress.accept(triples.size());
        };
        Optional<RDFFormat> syntax = RdfFiles.syntaxOf(file);
        if (CsoCsv.recognises(file)) {
            CsoCsv.read(file, statements);
        } else if (syntax.isPresent()) {
            RdfFiles.read(file, syntax.get(), base, statements);
        } else {
            file.note("It is in no known format, and was passed over.");
        }
    }
}

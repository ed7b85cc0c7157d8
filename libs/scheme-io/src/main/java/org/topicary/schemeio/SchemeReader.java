package org.topicary.schemeio;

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
import org.topicary.scheme.Snapshot;
import org.topicary.schemeio.cso.CsoCsv;
import org.topicary.schemeio.mesh.MeshTrees;
import org.topicary.schemeio.model.SchemeModel;
import org.topicary.schemeio.openalex.OpenAlexRecords;
import org.topicary.schemeio.rdf.RdfFiles;
import org.topicary.schemeio.rdf.RdfSyntax;
import org.topicary.schemeio.rdf.SkosTriples;
import org.topicary.schemeio.rdf.StatementsByProperty;
import org.topicary.schemeio.rdf.Triples;
import org.topicary.schemeio.table.SchemeTable;

/** Reads an upload whole, or refuses it with the file and the line of the first fault. */
public final class SchemeReader {
    private static final String FORMATS =
            "Topicary reads SKOS, OWL and CSO's model in any RDF syntax, CSO's CSV, MeSH tree files, OpenAlex records, and tables with a header such as id,label,parent.";

    private final Triples triples;
    private final long maxBytes;
    private final int maxTriples;
    private final String base;
    private final LongConsumer progress;
    private final SkosTriples skos = new SkosTriples(this::add);
    private final OpenAlexRecords openAlex = new OpenAlexRecords(skos);
    private final List<String> read = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String lastFile = "";
    private long lastLine;

    public record Scheme(Triples triples, Snapshot snapshot, List<String> read, List<String> notes) {}

    /** The progress is told the number of triples so far. */
    public SchemeReader(String base, long maxBytes, int maxTriples, LongConsumer progress) {
        this.triples = new Triples(maxTriples);
        this.maxBytes = maxBytes;
        this.maxTriples = maxTriples;
        this.base = base;
        this.progress = progress;
    }

    public Scheme read(String name, InputStream upload) {
        new Unpacker(maxBytes, notes::add)
                .forEachFile(
                        name,
                        upload,
                        file -> readFile(file)
                                .ifPresentOrElse(
                                        what -> read.add(file.name() + ": Read as " + what + "."),
                                        () -> file.note("It is in no known format, and was passed over.")));
        openAlex.finish(notes::add);
        var facts = new StatementsByProperty();
        triples.forEach(facts::add);
        var model = SchemeModel.of(facts);
        if (!model.undescribed().isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(String.format(
                    Locale.ROOT,
                    "%s, line %d: The triples end here, but %,d linked topics, such as <%s>, have neither a label nor a type. The file is cut short or incomplete.",
                    lastFile,
                    lastLine,
                    model.undescribed().size(),
                    model.undescribed().get(0)));
        }
        if (model.snapshot().size() == 0) {
            throw ProblemCode.INVALID_INPUT.because(name + ": No topic was found. " + FORMATS);
        }
        read.add(Inventory.of(model.snapshot()));
        notes.addAll(model.notes());
        return new Scheme(triples, model.snapshot(), read, notes);
    }

    /** Returns what the file was read as, or nothing where its format is unknown. */
    private Optional<String> readFile(InputFile file) throws IOException {
        ObjLongConsumer<Statement> statements = (statement, line) -> {
            add(statement);
            lastFile = file.name();
            lastLine = line;
        };
        String namespace = base + "topics/";
        Optional<RDFFormat> syntax = RdfSyntax.of(file);
        if (CsoCsv.recognises(file)) {
            CsoCsv.read(file, statements);
            return Optional.of("a CSV of triples");
        } else if (syntax.isPresent()) {
            RdfFiles.read(file, syntax.get(), base, statements);
            return syntax.map(RdfSyntax::name);
        } else if (OpenAlexRecords.recognises(file)) {
            return Optional.of(openAlex.read(file));
        } else if (RdfSyntax.isJson(file.head())) {
            return Optional.empty();
        }
        Optional<String> table = new SchemeTable(file, namespace, skos, maxTriples).read();
        return table.isEmpty() && MeshTrees.recognises(file)
                ? Optional.of(MeshTrees.read(file, namespace, skos))
                : table;
    }

    private void add(Statement statement) {
        triples.add(statement);
        progress.accept(triples.size());
    }
}

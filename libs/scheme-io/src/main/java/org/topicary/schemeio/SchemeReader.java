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
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.RecurringNames;
import org.topicary.formats.InputFile;
import org.topicary.formats.Unpacker;
import org.topicary.scheme.Snapshot;
import org.topicary.schemeio.annif.AnnifVocabulary;
import org.topicary.schemeio.cso.CsoCsv;
import org.topicary.schemeio.jskos.JskosRecords;
import org.topicary.schemeio.mesh.MeshDescriptors;
import org.topicary.schemeio.mesh.MeshTrees;
import org.topicary.schemeio.model.ConceptSchemes;
import org.topicary.schemeio.model.SchemeModel;
import org.topicary.schemeio.obo.OboFile;
import org.topicary.schemeio.openalex.OpenAlexRecords;
import org.topicary.schemeio.owlxml.OwlXmlFile;
import org.topicary.schemeio.rdf.RdfFiles;
import org.topicary.schemeio.rdf.RdfSyntax;
import org.topicary.schemeio.rdf.SkosTriples;
import org.topicary.schemeio.rdf.StatementsByProperty;
import org.topicary.schemeio.rdf.Triples;
import org.topicary.schemeio.table.SchemeTable;

/** Reads an upload whole, or refuses it with the file and the line of the first fault. */
public final class SchemeReader {
    private static final String FORMATS =
            "Topicary reads SKOS, OWL and CSO's model in any RDF syntax, OWL/XML, OBO, JSKOS, CSO's CSV, MeSH's descriptor XML and tree files, OpenAlex records, Annif's vocabularies, and tables with a header such as id,label,parent.";

    private final Triples triples;
    private final long maxBytes;
    private final int maxTriples;
    private final String base;
    private final LongConsumer progress;
    private final SkosTriples skos = new SkosTriples(this::add);
    private final OpenAlexRecords openAlex = new OpenAlexRecords(skos);
    private final List<String> read = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    private String lastFile = "";
    private long lastLine;

    public record Scheme(Triples triples, Snapshot snapshot, List<String> read, List<String> notes) {}

    /**
     * What a file leaves to whoever loads it.
     *
     * @param conceptScheme the IRI or title of the only concept scheme to take; without it, all are taken
     */
    public record Choices(
            RecurringNames recurringNames, @Nullable String conceptScheme) {
        public static final Choices DEFAULT = new Choices(RecurringNames.SEPARATE, null);
    }

    /** The progress is told the number of triples so far. */
    public SchemeReader(String base, long maxBytes, int maxTriples, LongConsumer progress) {
        this.triples = new Triples(maxTriples);
        this.maxBytes = maxBytes;
        this.maxTriples = maxTriples;
        this.base = base;
        this.progress = progress;
    }

    public Scheme read(String name, InputStream upload) {
        return read(name, upload, Choices.DEFAULT);
    }

    public Scheme read(String name, InputStream upload, Choices choices) {
        new Unpacker(maxBytes, notes::add).forEachFile(name, upload, file -> visit(file, choices));
        openAlex.finish(notes::add);
        Triples kept = triples;
        StatementsByProperty facts = StatementsByProperty.of(triples);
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
            throw ProblemCode.INVALID_INPUT.because(
                    unread.isEmpty() ? name + ": No topic was found. " + FORMATS : unread.get(0));
        }
        var schemes = new ConceptSchemes(facts, model.snapshot());
        if (choices.conceptScheme == null) {
            schemes.noteSeveral(notes::add);
        } else {
            kept = schemes.only(choices.conceptScheme, triples, notes::add);
            model = SchemeModel.of(StatementsByProperty.of(kept));
        }
        read.add(Inventory.of(model.snapshot()));
        notes.addAll(model.notes());
        return new Scheme(kept, model.snapshot(), read, notes);
    }

    private void visit(InputFile file, Choices choices) throws IOException {
        Optional<String> named = UnreadFormat.of(file);
        if (named.isPresent()) {
            passOver(file, named.get());
            return;
        }
        readFile(file, choices)
                .ifPresentOrElse(
                        what -> read.add(file.name() + ": Read as " + what + "."),
                        () -> UnreadFormat.likely(file)
                                .or(() -> MeshTrees.fault(file))
                                .ifPresentOrElse(
                                        cause -> passOver(file, cause),
                                        () -> file.note("It is in no known format, and was passed over.")));
    }

    private void passOver(InputFile file, String cause) {
        unread.add(file.name() + ": " + cause);
        file.note("Passed over. " + cause);
    }

    /** Returns what the file was read as, or nothing where its format is unknown. */
    private Optional<String> readFile(InputFile file, Choices choices) throws IOException {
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
        } else if (OwlXmlFile.recognises(file)) {
            return Optional.of(OwlXmlFile.read(file, base, this::add));
        } else if (MeshDescriptors.recognises(file)) {
            return Optional.of(MeshDescriptors.read(file, skos));
        } else if (JskosRecords.recognises(file)) {
            return Optional.of(JskosRecords.read(file, skos));
        } else if (AnnifVocabulary.recognises(file)) {
            return Optional.of(AnnifVocabulary.read(file, skos));
        } else if (syntax.isPresent()) {
            RdfFiles.read(file, syntax.get(), base, statements);
            return syntax.map(RdfSyntax::name);
        } else if (OboFile.recognises(file)) {
            return Optional.of(OboFile.read(file, namespace, this::add));
        } else if (OpenAlexRecords.recognises(file)) {
            return Optional.of(openAlex.read(file));
        } else if (RdfSyntax.isJson(file.head()) || file.head().stripLeading().startsWith("<?xml")) {
            return Optional.empty();
        }
        file.refuseTextAboveJson();
        Optional<String> table = new SchemeTable(file, namespace, skos, maxTriples, choices.recurringNames).read();
        return table.isEmpty() && MeshTrees.recognises(file)
                ? Optional.of(MeshTrees.read(file, namespace, skos))
                : table;
    }

    private void add(Statement statement) {
        triples.add(statement);
        progress.accept(triples.size());
    }
}

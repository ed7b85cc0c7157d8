package org.topicary.schemeio.export;

import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Namespace;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.vocabulary.DCTERMS;
import org.eclipse.rdf4j.model.vocabulary.OWL;
import org.eclipse.rdf4j.model.vocabulary.RDF;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.eclipse.rdf4j.model.vocabulary.VOID;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFHandler;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.turtle.TurtleWriterSettings;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.schemeio.cso.CsoModel;

/** The serialisations of triples. Each one streams. */
public enum OutputSyntax {
    TTL("text/turtle", "ttl"),
    NT("application/n-triples", "nt"),
    OWL("application/rdf+xml", "owl", "rdf", "xml"),
    JSONLD("application/ld+json", "jsonld", "json"),
    CSV("text/csv", "csv");

    public static final List<OutputSyntax> RDF = List.of(TTL, NT, OWL, JSONLD);

    private static final List<Namespace> PREFIXES = List.of(
            org.eclipse.rdf4j.model.vocabulary.OWL.NS, RDFS.NS, SKOS.NS, DCTERMS.NS, VOID.NS, CsoModel.NAMESPACE);

    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final String mediaType;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    /** A producer of triples. */
    public interface Source {
        void tell(Consumer<Statement> statements);
    }

    OutputSyntax(String mediaType, String... extensions) {
        this.mediaType = mediaType;
        this.extensions = List.of(extensions);
    }

    public static Optional<OutputSyntax> rdf(String mediaType) {
        return RDF.stream().filter(syntax -> syntax.mediaType.equals(mediaType)).findFirst();
    }

    public String mediaType() {
        return mediaType;
    }

    public String contentType() {
        return mediaType + ";charset=UTF-8";
    }

    /** The usual one comes first. */
    public List<String> extensions() {
        return extensions;
    }

    public String text(Source source) {
        return text(source, PREFIXES);
    }

    public String text(Source source, List<Namespace> prefixes) {
        var text = new StringWriter();
        write(source, prefixes, text);
        return text.toString();
    }

    void write(Source source, Writer out) {
        write(source, PREFIXES, out);
    }

    private void write(Source source, List<Namespace> prefixes, Writer out) {
        RDFHandler writer = switch (this) {
            case TTL -> Rio.createWriter(RDFFormat.TURTLE, out).set(TurtleWriterSettings.ABBREVIATE_NUMBERS, false);
            case NT -> Rio.createWriter(RDFFormat.NTRIPLES, out);
            case OWL -> Rio.createWriter(RDFFormat.RDFXML, out);
            case JSONLD -> new JsonLdWriter(out);
            case CSV -> new TripleCsv(out);
        };
        writer.startRDF();
        prefixes.forEach(prefix -> writer.handleNamespace(prefix.getPrefix(), prefix.getName()));
        source.tell(statement -> writer.handleStatement(this == OWL ? fitForXml(statement) : statement));
        writer.endRDF();
    }

    /** RDF4J would write such a character all the same, and no parser would read the file. */
    private static Statement fitForXml(Statement statement) {
        if (NOT_XML.matcher(statement.getObject().stringValue()).find()) {
            throw ProblemCode.NOT_ACCEPTABLE.because("A text about <" + statement.getSubject()
                    + "> has a control character, which XML cannot hold. Use another format.");
        }
        return statement;
    }
}

package org.topicary.ontology.rdf;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.Rio;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.topicary.formats.InputFile;
import org.topicary.formats.TextReader;

/** Reads N-Triples, Turtle and RDF/XML, told apart by content. Nothing that a file refers to is fetched. */
public final class RdfFiles {
    private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!--|!DOCTYPE|[\\w:]+\\s+[\\w:]+\\s*=)");
    private static final Pattern TURTLE =
            Pattern.compile("(?im)^\\s*(@?prefix\\s+\\S*:|@?base\\s+<|(<[^<>\\s]*>|_:\\S+)\\s+(<|a\\s))");
    private static final Pattern PLACE = Pattern.compile("\\s*\\[line -?\\d+.*]$");

    private RdfFiles() {}

    /** N-Triples is a subset of Turtle, and is read as such. */
    public static Optional<RDFFormat> syntaxOf(InputFile file) {
        String head = file.head();
        if (XML.matcher(head).lookingAt()) {
            return Optional.of(RDFFormat.RDFXML);
        }
        return TURTLE.matcher(head).find() ? Optional.of(RDFFormat.TURTLE) : Optional.empty();
    }

    /** The statements come with their lines. Relative IRIs are resolved against the base. */
    public static void read(InputFile file, RDFFormat syntax, String base, ObjLongConsumer<Statement> statements)
            throws IOException {
        var line = new AtomicLong(1);
        RDFParser parser = Rio.createParser(syntax)
                .set(XMLParserSettings.LOAD_EXTERNAL_DTD, false)
                .set(XMLParserSettings.EXTERNAL_GENERAL_ENTITIES, false)
                .set(XMLParserSettings.EXTERNAL_PARAMETER_ENTITIES, false)
                .set(BasicParserSettings.NAMESPACES, Set.of())
                .setParseLocationListener((at, column) -> line.set(at))
                .setRDFHandler(Triples.handler(statement -> statements.accept(statement, line.get())));
        TextReader text = file.text();
        try {
            parser.parse(text, base);
        } catch (RDFParseException e) {
            long at = e.getLineNumber() > 0 ? e.getLineNumber() : line.get();
            throw file.invalid(
                    at,
                    "This is not valid " + name(syntax) + ": "
                            + PLACE.matcher(String.valueOf(e.getMessage())).replaceFirst(""));
        } catch (IllegalArgumentException e) {
            throw file.invalid(line.get(), "This is not valid " + name(syntax) + ": " + e.getMessage());
        } catch (StackOverflowError e) {
            throw file.invalid(line.get(), "This is nested too deeply.");
        }
    }

    private static String name(RDFFormat syntax) {
        return syntax.equals(RDFFormat.TURTLE) ? "Turtle or N-Triples" : syntax.getName();
    }
}

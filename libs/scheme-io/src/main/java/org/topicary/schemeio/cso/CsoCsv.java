package org.topicary.schemeio.cso;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.LineNumberReader;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Statements;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.topicary.formats.InputFile;

/**
 * Reads CSO's official CSV, which has a triple on each line. No CSV parser can: a label is written
 * {@code "zigbee"@en .}, with text after its closing quote. The forms that spreadsheets make of it are read too,
 * and so is the valid CSV of an export, whose cells are terms of N-Triples.
 */
public final class CsoCsv {
    private static final String NODE = "(<[^<>\"\\s]+>|_:[\\w-]+)";
    private static final String SEPARATOR = " *[,;\\t|] *";
    private static final Pattern START =
            Pattern.compile("[\\s\\h]*\"?" + NODE + "\"?" + SEPARATOR + "\"?" + NODE + "\"?" + SEPARATOR);
    private static final Pattern RESOURCE = Pattern.compile("(\"?)" + NODE + "\\1");
    private static final String LANGUAGE = "@(?<language>[a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{1,8}){0,4})";

    /** As published; quoted once more; with the quotes moved or dropped by a spreadsheet; and without a language. */
    private static final List<Pattern> TAGGED_LABELS = Stream.of(
                    "\"\"\"(?<text>.*)\"\"" + LANGUAGE + " \\.\"",
                    "\"(?<text>.*)\"" + LANGUAGE + "(?: \\.)?",
                    "(\"?)(?<text>[^\"].*)" + LANGUAGE + " \\.\\1")
            .map(Pattern::compile)
            .toList();

    private static final Pattern TERM = Pattern.compile("(?s)\"\"\".*\"\"(@[\\w-]+|\\^\\^<[^<>]+>)?\"");
    private static final Pattern PLAIN_LABEL = Pattern.compile("\"(?!<)(.*)\"|([^\"<][^\"]*)");

    /** N-Triples may have tabs between its terms, but no row of the CSV has a full stop after an IRI. */
    private static final Pattern N_TRIPLE = Pattern.compile("(?m)\\t" + NODE + "\\h*+\\.\\h*+$");

    private static final Pattern EMPTY_FOURTH_CELL =
            Pattern.compile("(?s)^((?:[^,;\\t|]++[,;\\t|]){2}.*\")[,;\\t|]\"\"$");

    private static final String PADDING = " \t\u00A0,;|";
    private static final int MAX_HEADING_LINES = 10;

    private CsoCsv() {}

    public static boolean recognises(InputFile file) {
        return !N_TRIPLE.matcher(file.head()).find()
                && file.head()
                        .lines()
                        .limit(MAX_HEADING_LINES)
                        .anyMatch(line -> START.matcher(line).lookingAt());
    }

    /** The statements come with their lines. */
    public static void read(InputFile file, ObjLongConsumer<Statement> statements) throws IOException {
        var lines = new LineNumberReader(file.text());
        boolean begun = false;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String row = withoutPadding(line);
            Matcher start = START.matcher(row);
            if (start.lookingAt()) {
                begun = true;
                statements.accept(
                        statement(file, lines.getLineNumber(), start, row.substring(start.end())),
                        lines.getLineNumber());
            } else if (row.contains("<")
                    || (begun && !row.chars().allMatch(c -> c == '"' || PADDING.indexOf(c) >= 0))) {
                throw file.invalid(
                        lines.getLineNumber(),
                        "Expected a subject, a relation and an object, as in \"<iri>\",\"<iri>\",\"<iri>\". The row is malformed or cut short.");
            }
        }
    }

    private static Statement statement(InputFile file, int line, Matcher start, String object) {
        try {
            return Statements.statement(
                    node(start.group(1)), Values.iri(withoutBrackets(start.group(2))), value(object), null);
        } catch (IllegalArgumentException e) {
            throw file.invalid(line, String.valueOf(e.getMessage()));
        }
    }

    private static Value value(String object) {
        Matcher resource = RESOURCE.matcher(object);
        if (resource.matches()) {
            return node(resource.group(2));
        }
        if (TERM.matcher(object).matches()) {
            String term = object.substring(1, object.length() - 1).replace("\"\"", "\"");
            return NTriplesUtil.parseLiteral(term, SimpleValueFactory.getInstance());
        }
        for (Pattern form : TAGGED_LABELS) {
            Matcher label = form.matcher(object);
            if (label.matches()) {
                return Values.literal(label.group("text").replace("\"\"", "\""), label.group("language"));
            }
        }
        Matcher plain = PLAIN_LABEL.matcher(object);
        if (plain.matches()) {
            return Values.literal(
                    requireNonNullElse(plain.group(1), plain.group(2)).replace("\"\"", "\""));
        }
        throw new IllegalArgumentException(
                "The object is neither \"<iri>\" nor \"label\"@en. The row is malformed, has a fourth column, or is cut short.");
    }

    private static Resource node(String term) {
        return term.startsWith("_:") ? Values.bnode(term.substring(2)) : Values.iri(withoutBrackets(term));
    }

    private static String withoutBrackets(String iri) {
        return iri.substring(1, iri.length() - 1);
    }

    private static String withoutPadding(String line) {
        return EMPTY_FOURTH_CELL.matcher(StringUtils.stripEnd(line, PADDING)).replaceFirst("$1");
    }
}

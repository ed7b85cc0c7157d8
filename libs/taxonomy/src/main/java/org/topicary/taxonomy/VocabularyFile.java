package org.topicary.taxonomy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.topicary.contracts.Texts;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.InputFile;
import org.topicary.formats.Lines;
import org.topicary.formats.OfficeFile;
import org.topicary.formats.RecordLimit;
import org.topicary.formats.Unpacker;
import org.topicary.formats.table.CellText;
import org.topicary.formats.table.Header;
import org.topicary.formats.table.Table;
import org.topicary.scheme.Spelling;

/** Reads a controlled vocabulary: a table with a column of terms, or a term on each line. No hierarchy is read from it. */
public final class VocabularyFile {
    private static final String[] TERM = {
        "prefLabel",
        "preferred label",
        "label",
        "term",
        "terms",
        "subject term",
        "subject terms",
        "subject",
        "subjects",
        "descriptor",
        "heading",
        "keyword",
        "keywords",
        "name"
    };
    private static final String[] SYNONYMS = {"synonyms", "altLabel", "alternative labels", "used for"};
    private static final String SHAPES = " Give a table with a column 'term' or 'label', or one term on each line.";
    private static final Pattern OTHER_FORMAT = Pattern.compile("\\s*([<{\\[]|@prefix|@base|PREFIX )");
    private static final Pattern EMPTY_CELLS = Pattern.compile("[,;\\t|\\s]+$");
    private static final Pattern CELLS = Pattern.compile("\\t|[,;](?! )");
    private static final int MAX_TERMS = 500_000;

    /** A list's header may stand below a title, but further down "Name" is a term like any other. */
    private static final int HEADER_WITHIN = 3;

    private final List<List<String>> terms = new ArrayList<>();

    private VocabularyFile() {}

    /** The names of each term, its label first. */
    public static List<List<String>> read(String name, InputStream upload, long maxBytes, Consumer<String> notes) {
        var vocabulary = new VocabularyFile();
        new Unpacker(maxBytes, notes).forEachFile(name, upload, vocabulary::read);
        if (vocabulary.terms.isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(name + ": It holds no term." + SHAPES);
        }
        return vocabulary.terms;
    }

    private void read(InputFile file) throws IOException {
        boolean workbook = OfficeFile.recognises(file);
        var table = new Table(header -> header.has(TERM)
                && (workbook
                        || header.names().stream()
                                        .filter(name -> !name.isBlank())
                                        .count()
                                > 1));
        boolean isTable = table.read(file, header -> {
            int term = header.column(TERM);
            int synonyms = header.column(SYNONYMS);
            return row -> add(file, row.line(), row.get(term), row.get(synonyms));
        });
        if (!isTable && (workbook || OTHER_FORMAT.matcher(file.head()).lookingAt())) {
            throw file.unsupported("It is no list of terms." + SHAPES);
        } else if (!isTable) {
            readLines(file);
        }
    }

    private void readLines(InputFile file) throws IOException {
        int first = terms.size();
        int count = 0;
        int withCells = 0;
        boolean headed = false;
        var lines = new Lines(file.text(), RecordLimit.DEFAULT);
        for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
            String text = EMPTY_CELLS
                    .matcher(StringUtils.left(line.text(), 2 * Texts.MAX_LABEL))
                    .replaceFirst("")
                    .strip();
            boolean quoted = text.length() > 1
                    && text.startsWith("\"")
                    && text.endsWith("\"")
                    && !text.matches(".*\"[,;\\t]\".*");
            String term = quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
            if (term.isEmpty() || term.matches("(?i)sep(=.?)?")) {
                continue;
            }
            if (count++ < HEADER_WITHIN && new Header(List.of(term)).has(TERM)) {
                terms.subList(first, terms.size()).clear();
                headed = true;
            } else {
                withCells += !quoted
                                && CELLS.matcher(headed ? term : line.text().strip())
                                        .find()
                        ? 1
                        : 0;
                add(file, line.number(), term, "");
            }
        }
        if (withCells > 1 && 2 * withCells > count) {
            throw file.invalid("It is a table, but no row is a header that names the column of terms." + SHAPES);
        }
    }

    private void add(InputFile file, long line, String label, String synonyms) {
        if (label.isBlank()) {
            return;
        }
        List<String> names = Stream.concat(
                        Stream.of(label), Stream.of(StringUtils.split(synonyms, synonyms.contains("|") ? '|' : ';')))
                .map(name -> Spelling.tidy(CellText.unguarded(name)))
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.stream().anyMatch(name -> name.length() > Texts.MAX_LABEL)) {
            throw file.invalid(line, "A term has at most " + Texts.MAX_LABEL + " characters.");
        } else if (terms.size() == MAX_TERMS) {
            throw file.tooLarge(String.format(Locale.ROOT, "A vocabulary has at most %,d terms.", MAX_TERMS));
        } else if (!names.isEmpty()) {
            terms.add(names);
        }
    }
}

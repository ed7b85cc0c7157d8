package org.topicary.schemeio.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.scheme.RecurringNames;
import org.topicary.formats.InputFile;
import org.topicary.formats.table.Header;
import org.topicary.formats.table.Row;
import org.topicary.formats.table.Table;
import org.topicary.formats.table.Totals;
import org.topicary.schemeio.rdf.SkosTriples;

/** Reads a CSV, TSV or XLSX file in whichever shape its header shows. */
public final class SchemeTable {
    private final InputFile file;
    private final TableTriples triples;
    private final List<SchemeColumn> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final int maxRows;
    private final RecurringNames recurringNames;

    /** A topic's IRI is the namespace and its id, unless the table gives IRIs. */
    public SchemeTable(InputFile file, String namespace, SkosTriples skos, int maxRows, RecurringNames recurringNames) {
        this.file = file;
        this.triples = new TableTriples(namespace, skos);
        this.maxRows = maxRows;
        this.recurringNames = recurringNames;
    }

    /** Returns what was read, or nothing where the file has no header that a scheme could have. */
    public Optional<String> read() throws IOException {
        boolean found = new Table(SchemeTable::isHeader).read(file, header -> {
            columns.addAll(SchemeColumn.of(header));
            return this::add;
        });
        if (!found) {
            return Optional.empty();
        }
        List<LevelColumns> levels = LevelColumns.of(columns);
        if (!levels.isEmpty() && rows.size() > 1 && isTotals(rows.get(rows.size() - 1), levels)) {
            file.note(
                    "Line " + rows.remove(rows.size() - 1).line() + " was taken for a row of totals, and passed over.");
        }
        String shape = levels.isEmpty()
                ? new TopicRows(file, columns, rows, triples).read()
                : new LevelRows(file, levels, columns, rows, triples, recurringNames).read();
        String unused = columns.stream()
                .filter(column -> !triples.hasUsed(column) && !column.name().isEmpty())
                .map(SchemeColumn::name)
                .collect(joining(", "));
        if (!unused.isEmpty()) {
            file.note("These columns were passed over: " + unused + ".");
        }
        return Optional.of(String.format(Locale.ROOT, "a table of %,d rows, %s", rows.size(), shape));
    }

    /** A classification may have a topic Total, but then with a code, or with no figure at all. */
    private boolean isTotals(Row row, List<LevelColumns> levels) {
        String word = row.get(Totals.label(row).orElse(-1));
        return !word.isEmpty()
                && row.filled().count() > 1
                && Stream.concat(
                                levels.stream().flatMap(level -> Stream.of(level.id(), level.label())),
                                columns.stream().filter(column -> column.role() != ColumnRole.NONE))
                        .map(column -> column.value(row))
                        .allMatch(cell -> cell.isEmpty() || cell.equals(word));
    }

    private void add(Row row) {
        rows.add(row);
        if (rows.size() > maxRows) {
            throw ProblemCode.LIMIT_EXCEEDED.because(
                    String.format(Locale.ROOT, "%s has more than the limit of %,d rows.", file.name(), maxRows));
        }
    }

    /** One known name is not enough among several: a title such as "Subject code list" must not pass for a header. */
    private static boolean isHeader(Header header) {
        List<SchemeColumn> columns = SchemeColumn.of(header);
        long known = columns.stream()
                .filter(column -> column.role() != ColumnRole.NONE)
                .count();
        boolean loneLabel = columns.size() == 1
                && columns.get(0).key().matches("(pref)?label|name|term|topic")
                // A line such as [Term] or <name> belongs to some other format.
                && Character.isLetter(columns.get(0).name().charAt(0));
        return !LevelColumns.of(columns).isEmpty()
                || loneLabel
                || (known >= 2 && TopicRows.labelOf(columns).exists());
    }
}

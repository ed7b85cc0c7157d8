package org.topicary.formats.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Texts;
import org.topicary.contracts.problem.Problem;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.formats.InputFile;
import org.topicary.formats.OfficeFile;
import org.topicary.formats.table.Header;
import org.topicary.formats.table.Row;
import org.topicary.formats.table.Table;

/** A paper in each row: the plain shape, whose cells are kept as they are, or a database's export. */
final class TablePapers implements PaperFormat {
    private static final Pattern NAMED_AS_TABLE = Pattern.compile("(?i)\\.(csv|tsv)(\\.gz|\\.bz2)?$");
    private static final Pattern AUTHOR_ID = Pattern.compile(" \\(\\d+\\)");
    private static final int MAX_WORDS_IN_NAME = 3;
    private static final int MOST_NAMED = 20;

    @Override
    public boolean recognises(InputFile file, Reading reading) throws IOException {
        return table(file, reading).header(file).isPresent();
    }

    @Override
    public void read(InputFile file, Reading reading, Consumer<PaperRecord> records) throws IOException {
        var summaries = new SummaryRows();
        if (!table(file, reading).read(file, header -> new Rows(file, header, reading, summaries, records))) {
            throw withoutHeader(file, reading);
        }
        summaries.note(file);
    }

    static void read(OfficeFile workbook, Reading reading, Consumer<PaperRecord> records) throws IOException {
        InputFile file = workbook.file();
        var summaries = new SummaryRows();
        if (!table(file, reading).read(workbook, header -> new Rows(file, header, reading, summaries, records))) {
            var likely = new ArrayList<Header>();
            new Table(TablePapers::hasSeveralCells, reading.limit).read(workbook, header -> {
                likely.add(header);
                return Table.IGNORE;
            });
            throw withoutHeader(file, likely.stream().findFirst(), reading);
        }
        summaries.note(file);
    }

    /** The refusal of a text that looks like a table, and has no header that is known or chosen. */
    static ProblemException withoutHeader(InputFile file, Reading reading) throws IOException {
        return withoutHeader(file, new Table(TablePapers::hasSeveralCells, reading.limit).header(file), reading);
    }

    /** Such a row stands in for a header where none is known. A title above it has one cell. */
    private static boolean hasSeveralCells(Header row) {
        return row.names().stream().filter(name -> !name.isEmpty()).count() > 1;
    }

    /** The likely header is reported all the same, so that a preview can offer its columns. */
    private static ProblemException withoutHeader(InputFile file, Optional<Header> likely, Reading reading) {
        likely.ifPresent(header -> reading.asTable("A table", header));
        List<String> missing = reading.columns.missingFrom(likely.orElse(new Header(List.of())));
        String offered = likely.map(header -> " Its first row has "
                        + Texts.firstOf(
                                header.names().stream()
                                        .map(name -> StringUtils.abbreviate(name, 60))
                                        .toList(),
                                MOST_NAMED)
                        + ".")
                .orElse("");
        return file.invalid(
                missing.isEmpty()
                        ? (likely.isPresent() ? "This looks like a table. " : "")
                                + "No row is a header that names a title or an abstract column, as id,title,abstract,keywords does."
                                + offered
                                + " Name the columns so, or choose them: in the portal's preview, or as by --column title=NAME."
                        : "The table has no column " + Texts.firstOf(missing, MOST_NAMED) + "." + offered);
    }

    /** A manuscript has lines such as "Abstract" too, so one column makes a header only in what must be a table. */
    private static Table table(InputFile file, Reading reading) {
        ColumnChoice choice = reading.columns;
        boolean mustBeTable = OfficeFile.recognises(file)
                || NAMED_AS_TABLE.matcher(file.name()).find();
        return new Table(
                header -> {
                    Set<Field> fields = choice.overrule(columns(header), header).keySet();
                    boolean hasText = !Collections.disjoint(
                            fields, Set.of(Field.TITLE, Field.ABSTRACT, Field.TEXT, Field.KEYWORDS, Field.SUBJECTS));
                    boolean terse = header.names().stream()
                            .allMatch(name -> StringUtils.countMatches(name, ' ') < MAX_WORDS_IN_NAME);
                    boolean named = choice.namesAny() || (header.has("title", "abstract", "text") && terse);
                    return hasText
                            && choice.missingFrom(header).isEmpty()
                            && (fields.size() > 1
                                    || (named && (mustBeTable || header.names().size() > 1)));
                },
                reading.limit);
    }

    private static Map<Field, Integer> columns(Header header) {
        if (!isTagged(header)) {
            return TableLayout.of(header).map(layout -> layout.columns(header)).orElseGet(() -> Field.columns(header));
        }
        var columns = new EnumMap<Field, Integer>(Field.class);
        WebOfSciencePapers.TAGS.forEach((field, tags) -> columns.put(field, header.column(StringUtils.split(tags))));
        columns.values().removeIf(column -> column < 0);
        return columns;
    }

    private static boolean isTagged(Header header) {
        return header.has("TI") && header.has("UT", "PT", "AB");
    }

    private static final class Rows implements Table.RowHandler {
        private final InputFile file;
        private final Map<Field, Integer> columns;
        private final Map<DetailColumn, Integer> details;
        private final @Nullable TableLayout layout;
        private final boolean export;
        private final SummaryRows summaries;
        private final Consumer<PaperRecord> records;

        Rows(InputFile file, Header header, Reading reading, SummaryRows summaries, Consumer<PaperRecord> records) {
            this.file = file;
            this.details = DetailColumn.columns(header, isTagged(header));
            this.columns = reading.columns.overrule(columns(header), header);
            this.layout = TableLayout.of(header).orElse(null);
            this.export = isTagged(header) || layout != null || header.has("source title", "author keywords");
            String source = layout != null ? layout.source : isTagged(header) ? "Web of Science" : null;
            FieldLog log = reading.asTable(source == null ? "A table" : "An export of " + source, header);
            columns.forEach((field, column) -> log.read(header.names().get(column), field.word));
            details.forEach((detail, column) -> log.read(header.names().get(column), detail.use()));
            this.summaries = summaries;
            this.records = records;
        }

        @Override
        public void row(Row row) {
            if (summaries.passesOver(row, columns)) {
                return;
            }
            var paper = new PaperBuilder();
            var cells = new EnumMap<DetailColumn, String>(DetailColumn.class);
            details.forEach((detail, column) -> cells.put(detail, row.get(column)));
            columns.forEach((field, column) -> {
                String cell = row.get(column);
                if (field == Field.AUTHORS && layout != null) {
                    exported(paper, field, AuthorLists.parted(cell, layout));
                } else if (export) {
                    exported(paper, field, cell);
                } else if (!cell.isEmpty()) {
                    plain(paper, field, cell, row.cells().get(column));
                }
            });
            DetailCells.read(paper, cells, export);
            records.accept(paper.read(file));
        }

        @Override
        public void badRow(Row row, Problem problem) {
            records.accept(new PaperBuilder()
                    .put(Field.ID, row.get(columns.getOrDefault(Field.ID, -1)))
                    .unreadable(problem));
        }

        private static void plain(PaperBuilder paper, Field field, String trimmed, String asSent) {
            switch (field) {
                case TITLE, ABSTRACT, KEYWORDS, TEXT -> paper.put(field, asSent);
                case SUBJECTS, AUTHORS -> paper.split(field, trimmed);
                default -> paper.put(field, trimmed);
            }
        }

        private static void exported(PaperBuilder paper, Field field, String cell) {
            switch (field) {
                case KEYWORDS, SUBJECTS -> paper.split(field, TagStripper.plain(cell));
                case AUTHORS -> paper.split(field, AUTHOR_ID.matcher(cell).replaceAll(""));
                default -> paper.decode(field, cell.equals("[No abstract available]") ? null : cell);
            }
        }
    }
}

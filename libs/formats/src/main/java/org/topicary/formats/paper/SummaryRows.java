package org.topicary.formats.paper;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.topicary.formats.InputFile;
import org.topicary.formats.table.Row;
import org.topicary.formats.table.Totals;

/** Finds the rows of totals and of units that a spreadsheet has among its papers. Where there is doubt, a row is a paper. */
final class SummaryRows {
    private static final Pattern YEAR = Pattern.compile("(1[5-9]|20)\\d\\d");
    private static final Pattern UNIT = Pattern.compile("\\D{1,15}");
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}]*+");

    /** A word in one of these is a paper's, however short. */
    private static final Set<Field> TELLING = EnumSet.complementOf(EnumSet.of(Field.YEAR));

    private static final int MOST_NAMED = 5;

    private final List<String> named = new ArrayList<>();
    private long count;
    private boolean first = true;

    /** To be asked of each row in turn. */
    boolean passesOver(Row row, Map<Field, Integer> columns) {
        boolean units = first && isUnits(row, columns);
        first = false;
        if (!units && !isTotals(row, columns)) {
            return false;
        }
        if (count++ < MOST_NAMED) {
            named.add("line " + row.line() + (units ? " (units)" : " (totals)"));
        }
        return true;
    }

    void note(InputFile file) {
        if (count > 0) {
            file.note("Rows that were taken for no papers, and passed over: " + String.join(", ", named)
                    + (count > named.size() ? " and " + (count - named.size()) + " more" : "") + ".");
        }
    }

    /** As a title or another text, a word such as Total needs a figure, and no year or id, beside it. */
    private static boolean isTotals(Row row, Map<Field, Integer> columns) {
        int label = Totals.label(row).orElse(-1);
        if (label < 0) {
            return false;
        }
        boolean isText = Stream.of(Field.TITLE, Field.ABSTRACT, Field.TEXT, Field.KEYWORDS, Field.SUBJECTS)
                .anyMatch(field -> columns.getOrDefault(field, -1) == label);
        return !isText
                || (row.filled().count() > 1
                        && row.get(columns.getOrDefault(Field.ID, -1)).isEmpty()
                        && !YEAR.matcher(row.get(columns.getOrDefault(Field.YEAR, -1)))
                                .matches());
    }

    private static boolean isUnits(Row row, Map<Field, Integer> columns) {
        return row.filled().mapToObj(row::get).allMatch(UNIT.asMatchPredicate())
                && TELLING.stream()
                        .map(field -> row.get(columns.getOrDefault(field, -1)))
                        .allMatch(MARKS.asMatchPredicate());
    }
}

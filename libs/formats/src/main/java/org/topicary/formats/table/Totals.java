package org.topicary.formats.table;

import java.util.OptionalInt;
import java.util.regex.Pattern;

/** The shape of a spreadsheet's row of totals. Only a table's reader can tell whether such a row is a record all the same. */
public final class Totals {
    private static final Pattern WORD =
            Pattern.compile("(?iu)(?:grand |sub-?)?(?:totals?|totale|totaal|sum|summe|gesamt"
                    + "|gesamtergebnis|итого|всего|合计|总计|合計|합계)\\h*+:?");
    private static final Pattern FIGURE = Pattern.compile("[\\d\\h.,'%\\p{Sc}\\p{Pd}]++");

    private Totals() {}

    /** The column of a word such as Total, where the row begins with one and has nothing but figures after it. */
    public static OptionalInt label(Row row) {
        OptionalInt first = row.filled().findFirst();
        return WORD.matcher(row.get(first.orElse(-1))).matches()
                        && row.filled().skip(1).mapToObj(row::get).allMatch(FIGURE.asMatchPredicate())
                ? first
                : OptionalInt.empty();
    }
}

package org.topicary.formats.table;

import java.util.regex.Pattern;

/** Keeps text from being taken for a formula when a spreadsheet opens a CSV file. */
public final class CellText {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]");

    private CellText() {}

    public static String guarded(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }
}

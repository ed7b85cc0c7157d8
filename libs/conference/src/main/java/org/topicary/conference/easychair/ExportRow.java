package org.topicary.conference.easychair;

import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;
import org.topicary.formats.table.CellText;
import org.topicary.people.NameNormaliser;

/**
 * A row, cut down to the columns that mean something.
 *
 * @param source the file, and in a workbook the sheet
 */
record ExportRow(String source, long number, Map<ExportColumn, String> cells) {
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([,.'’\\h]\\d{3})+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}(\\.0+|(\\.\\d{1,18})?[eE]\\+\\d{1,2})?");

    /** Empty where the table has no such column. Databases export what they lack as NULL. */
    String get(ExportColumn column) {
        String cell = cells.getOrDefault(column, "");
        return cell.equals("NULL") ? "" : CellText.unguarded(cell);
    }

    boolean has(ExportColumn column) {
        return cells.containsKey(column);
    }

    /** A number or a name by which other rows refer to this one. A spreadsheet may have made 7.0, 007 or 7E+00 of 7. */
    String key(ExportColumn column) {
        String cell = get(column);
        String number = GROUPED.matcher(cell).matches() ? cell.replaceAll("\\D", "") : cell.replace(',', '.');
        return NameNormaliser.fold(
                        NUMBER.matcher(number).matches()
                                ? new BigDecimal(number).stripTrailingZeros().toPlainString()
                                : cell)
                .replace(' ', '-');
    }

    String place() {
        return source + ", line " + number;
    }
}

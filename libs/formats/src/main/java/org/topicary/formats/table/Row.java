package org.topicary.formats.table;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, or its row number in a spreadsheet
 * @param cells exactly as they were sent, spaces included
 */
public record Row(long line, List<String> cells) {
    /** The cell without the space around it. It is empty where the row is shorter, and for column -1. */
    public String get(int column) {
        return column < 0 || column >= cells.size() ? "" : trimmed(cells.get(column));
    }

    /** The columns of the cells that are not empty. */
    public IntStream filled() {
        return IntStream.range(0, cells.size()).filter(column -> !get(column).isEmpty());
    }

    /** How many cells there are, not counting empty ones at the end. */
    int width() {
        int width = cells.size();
        while (width > 0 && get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static String trimmed(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}

package org.topicary.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.Problem;
import org.topicary.formats.InputFile;
import org.topicary.formats.Lines;
import org.topicary.formats.Lines.Line;
import org.topicary.formats.RecordLimit;

/**
 * Splits a text at a separator, with quotes as in RFC 4180. It differs from the CSV libraries in what it does about a
 * quote that does not close a cell: the cell is read again as plain text. So one bad row does not swallow the next, and
 * tab-separated exports, which often have no quoting at all, keep a title that starts with a quotation.
 */
final class DelimitedRows implements RowSource {
    private final InputFile file;
    private final Lines lines;
    private final char separator;
    private final RecordLimit limit;
    private Line line = new Line(0, "", true, false);
    private int position;
    private long size;
    private @Nullable Problem fault;

    DelimitedRows(InputFile file, Reader text, char separator, RecordLimit limit) {
        this.file = file;
        this.lines = new Lines(text, limit);
        this.separator = separator;
        this.limit = limit;
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        for (Line first = lines.next(); first != null; first = lines.next()) {
            line = first;
            position = 0;
            size = first.text().length();
            fault = null;
            var cells = new ArrayList<String>();
            while (position <= line.text().length() && cells.size() <= MAX_COLUMNS) {
                cells.add(cell());
            }
            if (line.tooLong() || size > limit.size()) {
                fault = limit.exceeded(file, first.number()).problem();
            } else if (cells.size() > MAX_COLUMNS) {
                fail("A row may have " + MAX_COLUMNS + " cells at most.");
            }
            visitor.visit(new Row(first.number(), cells), line.ended(), fault);
        }
    }

    private String cell() throws IOException {
        int start = afterSpaces(line.text(), position);
        String quoted = line.text().startsWith("\"", start) ? quoted(start + 1) : null;
        if (quoted != null) {
            return quoted;
        }
        int next = line.text().indexOf(separator, position);
        String cell = line.text().substring(position, next < 0 ? line.text().length() : next);
        position += cell.length() + 1;
        return cell;
    }

    /** Null, with nothing consumed, where the opening quote has no closing one at the end of a cell. */
    private @Nullable String quoted(int start) throws IOException {
        var cell = new StringBuilder();
        var ahead = new ArrayDeque<Line>();
        Line at = line;
        int from = start;
        while (at != null && cell.length() <= limit.size() && ahead.size() < RecordLimit.MAX_VALUES) {
            String text = at.text();
            int quote = text.indexOf('"', from);
            cell.append(text, from, quote < 0 ? text.length() : quote);
            if (quote < 0) {
                cell.append('\n');
                from = 0;
                at = lines.next();
                Optional.ofNullable(at).ifPresent(ahead::push);
            } else if (text.startsWith("\"", quote + 1)) {
                cell.append('"');
                from = quote + 2;
            } else {
                int end = afterSpaces(text, quote + 1);
                if (end < text.length() && text.charAt(end) != separator) {
                    break;
                }
                line = at;
                position = end + 1;
                size += ahead.stream()
                        .mapToLong(each ->
                                each.tooLong() ? limit.size() : each.text().length())
                        .sum();
                return size > limit.size() ? "" : cell.toString();
            }
        }
        // What follows an unclosed quote at the very end is the rest of its cell, and no further rows.
        if (at == null && !requireNonNullElse(ahead.peek(), line).ended()) {
            fail("A quoted cell does not end. The file is cut short.");
            position = line.text().length() + 1;
            return cell.toString();
        }
        if (separator != '\t' && (at == null || !ahead.isEmpty())) {
            fail("A quoted cell does not end. The row is malformed or cut short.");
        }
        ahead.forEach(lines::unread);
        return null;
    }

    private void fail(String cause) {
        fault = file.invalid(line.number(), cause).problem();
    }

    private static int afterSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\u00A0')) {
            at++;
        }
        return at;
    }
}

package org.topicary.formats;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a text, however they end. Of a line past the limit only the beginning is held. */
public final class Lines {
    private final Reader in;
    private final long limit;
    private final char[] buffer = new char[16 * 1024];
    private final Deque<Line> unread = new ArrayDeque<>();
    private int position;
    private int end;
    private long number;
    private boolean afterReturn;

    /**
     * One line, without its ending.
     *
     * @param ended false for a last line with no line break after it
     */
    public record Line(long number, String text, boolean ended, boolean tooLong) {}

    public Lines(Reader in, RecordLimit limit) {
        this.in = in;
        this.limit = limit.size();
    }

    /** Null at the end of the text. */
    public @Nullable Line next() throws IOException {
        if (!unread.isEmpty()) {
            return unread.pop();
        }
        var text = new StringBuilder();
        while (fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            if (text.length() <= limit) {
                text.append(buffer, start, position - start);
            }
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                return line(text, true);
            }
        }
        return text.isEmpty() ? null : line(text, false);
    }

    /** Makes a line the next one again. */
    public void unread(Line line) {
        unread.push(line);
    }

    private Line line(StringBuilder text, boolean ended) {
        // Files that were joined end to end keep their byte-order marks.
        int start = !text.isEmpty() && text.charAt(0) == '\uFEFF' ? 1 : 0;
        boolean tooLong = text.length() > limit;
        int kept = tooLong ? Math.min(text.length(), buffer.length) : text.length();
        return new Line(++number, text.substring(start, kept), ended, tooLong);
    }

    private boolean fill() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(in.read(buffer), 0);
        }
        return position < end;
    }
}

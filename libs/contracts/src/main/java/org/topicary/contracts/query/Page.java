package org.topicary.contracts.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;

/**
 * A range of a list, and the cursor that follows it. A cursor is a position. In a list that belongs to a version of a
 * scheme it names that version too, so that a client never joins the pages of two.
 */
public record Page(int start, int size, @Nullable String version) {
    public static final int MAX_SIZE = 10_000;
    private static final Pattern POSITION = Pattern.compile("p(?<start>\\d{1,9})");
    private static final Pattern POSITION_IN_VERSION = Pattern.compile("(?<version>[^:]*):(?<start>\\d{1,9})");

    public Page(int start, int size) {
        this(start, size, null);
    }

    public static Page of(int size, @Nullable String after) {
        return new Page(after == null || after.isEmpty() ? 0 : start(parsed(POSITION, after)), size);
    }

    public static Page of(String version, int size, @Nullable String after) {
        if (after == null || after.isEmpty()) {
            return new Page(0, size, version);
        }
        Matcher cursor = parsed(POSITION_IN_VERSION, decoded(after));
        if (!cursor.group("version").equals(version)) {
            throw ProblemCode.CONFLICT.because("The cursor belongs to " + cursor.group("version") + ", and not to "
                    + version + ". Name that version, or begin again at the first page.");
        }
        return new Page(start(cursor), size, version);
    }

    public int end() {
        return start + size;
    }

    public IntStream positions(int total) {
        return IntStream.range(start, Math.min(end(), total));
    }

    /** Only the page's own items are read, so the list may make them on demand. */
    public <T> List<T> cut(List<T> all) {
        return positions(all.size()).mapToObj(all::get).toList();
    }

    /** The page of a whole list, in the record that a route gives it in. */
    public <T, P> P of(List<T> all, Paged.Factory<T, P> record) {
        return record.of(cut(all), all.size(), next(all.size()));
    }

    public @Nullable String next(long total) {
        if (end() >= total) {
            return null;
        }
        return version == null
                ? "p" + end()
                : Base64.getUrlEncoder().withoutPadding().encodeToString((version + ":" + end()).getBytes(UTF_8));
    }

    private static Matcher parsed(Pattern form, String cursor) {
        Matcher parts = form.matcher(cursor);
        if (!parts.matches()) {
            throw ProblemCode.INVALID_INPUT.because("'after' must be the cursor that came with the page before.");
        }
        return parts;
    }

    private static int start(Matcher cursor) {
        return Integer.parseInt(cursor.group("start"));
    }

    private static String decoded(String cursor) {
        try {
            return new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
        } catch (IllegalArgumentException notOurs) {
            return "";
        }
    }
}

package org.topicary.ontology.browse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.contracts.query.QueryParameters;

/**
 * One page of a list that belongs to a release. As a release never changes, a cursor need hold no more than a position
 * and which release that is in.
 */
public record Paging(String version, int start, int size) {
    public static final String DEFAULT_SIZE = "100";

    private static final int MAX_SIZE = 10_000;
    private static final Pattern CURSOR = Pattern.compile("([^:]*):(\\d{1,9})");

    public static Paging of(String version, String first, @Nullable String after) {
        int size = QueryParameters.between("first", first, 1, MAX_SIZE);
        if (after == null || after.isEmpty()) {
            return new Paging(version, 0, size);
        }
        Matcher cursor = CURSOR.matcher(decoded(after));
        if (!cursor.matches()) {
            throw ProblemCode.INVALID_INPUT.because("'after' must be the cursor that came with the page before.");
        }
        if (!cursor.group(1).equals(version)) {
            throw ProblemCode.CONFLICT.because("The cursor belongs to " + cursor.group(1) + ", and not to " + version
                    + ". Name that version, or begin again at the first page.");
        }
        return new Paging(version, Integer.parseInt(cursor.group(2)), size);
    }

    public int end() {
        return start + size;
    }

    public IntStream positions(int total) {
        return IntStream.range(start, Math.min(end(), total));
    }

    public @Nullable String next(int total) {
        return end() >= total
                ? null
                : Base64.getUrlEncoder().withoutPadding().encodeToString((version + ":" + end()).getBytes(UTF_8));
    }

    private static String decoded(String cursor) {
        try {
            return new String(Base64.getUrlDecoder().decode(cursor), UTF_8);
        } catch (IllegalArgumentException notOurs) {
            return "";
        }
    }
}

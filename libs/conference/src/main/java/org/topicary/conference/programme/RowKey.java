package org.topicary.conference.programme;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The key of a person in a table.
 *
 * @param mark their number, or else whatever tells them from their namesakes
 * @param name folded
 */
public record RowKey(String mark, String name) {
    private static final Pattern NUMBERED = Pattern.compile("person (\\d{1,18}) (.*)");

    /** Empty unless it is the key of a person with a number. */
    public static Optional<RowKey> numbered(String key) {
        Matcher parts = NUMBERED.matcher(key);
        return parts.matches() ? Optional.of(new RowKey(parts.group(1), parts.group(2))) : Optional.empty();
    }

    public String text() {
        return "person " + mark + " " + name;
    }
}

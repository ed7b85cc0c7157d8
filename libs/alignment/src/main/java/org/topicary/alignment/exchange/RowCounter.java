package org.topicary.alignment.exchange;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Counts the rows of a file that have something in common, and keeps a few examples for the message. */
final class RowCounter {
    private static final int SHOWN = 10;

    private final Map<String, Long> examples = new LinkedHashMap<>();
    private long rows;
    private boolean more;

    void add(String example, long line) {
        rows++;
        if (examples.size() < SHOWN) {
            examples.putIfAbsent(example, line);
        } else {
            more |= !examples.containsKey(example);
        }
    }

    boolean isEmpty() {
        return rows == 0;
    }

    /** Such as "3 rows: 'x' on line 2, 'y' on line 7". */
    String describe() {
        return String.format(Locale.ROOT, "%,d %s: ", rows, rows == 1 ? "row" : "rows")
                + examples.entrySet().stream()
                        .map(example -> example.getKey() + " on line " + example.getValue())
                        .collect(joining(", ", "", more ? " and others" : ""));
    }

    void note(String what, Consumer<String> notes) {
        if (!isEmpty()) {
            notes.accept(what + " " + describe() + ".");
        }
    }
}

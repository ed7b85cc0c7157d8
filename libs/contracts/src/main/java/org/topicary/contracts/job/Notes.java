package org.topicary.contracts.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The first of a job's notes of one kind, and how many more it had. */
public final class Notes {
    private final int limit;
    private final String kind;
    private final List<String> first = new ArrayList<>();
    private int count;

    /** The kind is a noun in the plural. */
    public Notes(int limit, String kind) {
        this.limit = limit;
        this.kind = kind;
    }

    public void add(String note) {
        if (count++ < limit) {
            first.add(note);
        }
    }

    public int count() {
        return count;
    }

    public List<String> lines() {
        var lines = new ArrayList<>(first);
        if (count > limit) {
            lines.add(String.format(
                    Locale.ROOT,
                    "Those are the first %,d of %,d %s. Fewer files or records at a time show the rest.",
                    limit,
                    count,
                    kind));
        }
        return lines;
    }
}

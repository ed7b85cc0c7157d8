package org.topicary.analytics.corpus;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Interns strings as consecutive integers. Of those with one key, the first is kept. */
public final class StringPool {
    public static final int NONE = -1;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> texts = new ArrayList<>();

    int number(String key, String text) {
        return key.isEmpty()
                ? NONE
                : numbers.computeIfAbsent(key, first -> {
                    texts.add(text);
                    return texts.size() - 1;
                });
    }

    public String text(int number) {
        return texts.get(number);
    }

    public int size() {
        return texts.size();
    }
}

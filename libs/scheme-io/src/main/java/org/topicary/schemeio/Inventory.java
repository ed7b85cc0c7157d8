package org.topicary.schemeio;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.topicary.scheme.Snapshot;
import org.topicary.scheme.Topic;

/** What a scheme turned out to hold beyond the counts of its release, so that an editor can see what was understood. */
final class Inventory {
    private static final int LANGUAGES_NAMED = 6;

    private Inventory() {}

    static String of(Snapshot snapshot) {
        var counts = new LinkedHashMap<String, Integer>();
        counts.put("notations", count(snapshot, topic -> topic.notations().size()));
        counts.put("definitions", count(snapshot, topic -> topic.definitions().size()));
        counts.put("scope notes", count(snapshot, topic -> topic.scopeNotes().size()));
        counts.put("pairs of related topics", snapshot.related().count() / 2);
        counts.put("contributesTo links", snapshot.contributesTo().count());
        counts.put(
                "outside links", count(snapshot, topic -> topic.outsideLinks().size()));
        counts.put("deprecated topics", count(snapshot, topic -> topic.deprecated() ? 1 : 0));
        counts.put("retired entries that still resolve", snapshot.retired().size());
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> String.format(Locale.ROOT, "; %,d %s", count.getValue(), count.getKey()))
                .collect(joining("", "Found labels in " + languages(snapshot), "."));
    }

    private static String languages(Snapshot snapshot) {
        List<String> languages = snapshot.topics().stream()
                .flatMap(topic -> topic.statedLabels().stream())
                .map(label -> label.name().baseLanguage())
                .filter(language -> !language.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (languages.isEmpty()) {
            return "no stated language";
        }
        return languages.size() > LANGUAGES_NAMED ? languages.size() + " languages" : String.join(", ", languages);
    }

    private static int count(Snapshot snapshot, ToIntFunction<Topic> part) {
        return snapshot.topics().stream().mapToInt(part).sum();
    }
}

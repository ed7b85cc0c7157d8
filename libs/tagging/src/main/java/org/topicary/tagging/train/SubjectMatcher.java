package org.topicary.tagging.train;

import static java.util.Comparator.comparingInt;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.topicary.contracts.model.TrainingReport.SubjectCount;
import org.topicary.contracts.model.TrainingReport.UnmatchedSubjects;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.backend.SubjectTopics;

/** Finds the topics that an indexer's subjects are, by IRI, label, synonym or notation, and counts those that are none. */
final class SubjectMatcher {
    private static final int LISTED = 1000;
    private static final int LONGEST_LISTED = 200;

    /** Bounds the memory that a file of free keywords takes. Further ones are counted as uses alone. */
    private static final int MAX_REMEMBERED = 200_000;

    private static final Pattern QUALIFIER = Pattern.compile("/\\*?\\p{Ll}[\\p{Ll} &*/]*$");

    private final Snapshot snapshot;
    private final Map<String, Integer> unmatched = new HashMap<>();
    private long unmatchedUses;
    private long uses;

    SubjectMatcher(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** In ascending order. A deprecated topic gives its successors. */
    int[] topics(List<String> subjects) {
        return subjects.stream()
                .map(String::strip)
                .filter(subject -> !subject.isEmpty())
                .distinct()
                .flatMapToInt(this::topics)
                .distinct()
                .sorted()
                .toArray();
    }

    UnmatchedSubjects unmatched() {
        return new UnmatchedSubjects(
                unmatched.size(),
                unmatchedUses,
                uses,
                unmatched.entrySet().stream()
                        .map(entry -> new SubjectCount(entry.getKey(), entry.getValue()))
                        .sorted(comparingInt(SubjectCount::papers).reversed().thenComparing(SubjectCount::subject))
                        .limit(LISTED)
                        .toList());
    }

    private IntStream topics(String subject) {
        uses++;
        int[] topics = snapshot.resolve(subject)
                .or(() -> snapshot.resolve(undecorated(subject)))
                .map(topic -> SubjectTopics.current(topic.iri(), snapshot))
                .orElse(new int[0]);
        if (topics.length == 0) {
            unmatchedUses++;
            String listed = subject.substring(0, Math.min(subject.length(), LONGEST_LISTED));
            if (unmatched.size() < MAX_REMEMBERED || unmatched.containsKey(listed)) {
                unmatched.merge(listed, 1, Integer::sum);
            }
        }
        return Arrays.stream(topics);
    }

    /** An IRI without its angle brackets, or a heading without MEDLINE's star and qualifier: {@code *Neoplasms/therapy}. */
    private static String undecorated(String subject) {
        return subject.startsWith("<") && subject.endsWith(">")
                ? subject.substring(1, subject.length() - 1)
                : QUALIFIER.matcher(subject).replaceFirst("").replace("*", "");
    }
}

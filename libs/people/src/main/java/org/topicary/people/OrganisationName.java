package org.topicary.people;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words of an organisation's name that count, with the common ones in one language.
 *
 * @param words in their order
 */
record OrganisationName(List<String> words) {
    private static final Set<String> EMPTY_WORDS = Set.of(
            "the",
            "of",
            "and",
            "at",
            "for",
            "in",
            "de",
            "di",
            "del",
            "della",
            "degli",
            "studi",
            "des",
            "der",
            "du",
            "la",
            "le",
            "fur",
            "und",
            "zu",
            "van",
            "e",
            "et",
            "y",
            "inc",
            "ltd",
            "llc",
            "gmbh",
            "ag",
            "sa",
            "bv",
            "corp",
            "corporation",
            "co");
    private static final Map<String, Pattern> STEMS = Map.of(
            "university",
            Pattern.compile("univ|universi(t|d).*"),
            "technology",
            Pattern.compile("tech?n(olog|ic|isch|iq).*|tech"),
            "institute",
            Pattern.compile("in?stitu.*|inst"),
            "laboratory",
            Pattern.compile("labs?|laborat.*"),
            "department",
            Pattern.compile("dept|d[ei]part.*"),
            "centre",
            Pattern.compile("cent(er|re|ro)"),
            "science",
            Pattern.compile("sciences?"));

    /** Generic words, which name a type of organisation and hardly identify one. */
    private static final Set<String> COMMON = Set.of(
            "university",
            "technology",
            "institute",
            "laboratory",
            "department",
            "centre",
            "science",
            "school",
            "faculty",
            "college",
            "research",
            "group",
            "national",
            "computer",
            "information");

    private static final double COMMON_WEIGHT = 0.25;
    private static final int MIN_ACRONYM = 3;

    static OrganisationName of(String name) {
        List<String> all = PersonNames.words(name);
        List<String> telling = all.stream()
                .filter(word -> !EMPTY_WORDS.contains(word))
                .map(OrganisationName::stem)
                .toList();
        return new OrganisationName(telling.isEmpty() ? all : telling);
    }

    Stream<String> rareWords() {
        return words.stream().filter(word -> !COMMON.contains(word));
    }

    /** Dice's coefficient of their words, by weight. */
    double similarity(OrganisationName other) {
        return (sharedWith(other) + other.sharedWith(this)) / Math.max(weight() + other.weight(), COMMON_WEIGHT);
    }

    /** The overlap coefficient of their words. */
    double containment(OrganisationName other) {
        return Math.max(
                sharedWith(other) / Math.max(weight(), 1), other.sharedWith(this) / Math.max(other.weight(), 1));
    }

    /** Whether a word of this name is made of the initials of consecutive words of the other. */
    boolean abbreviates(OrganisationName other) {
        String initials = other.initials();
        return words.stream().anyMatch(word -> word.length() >= MIN_ACRONYM && initials.contains(word));
    }

    String initials() {
        return words.stream().map(word -> word.substring(0, 1)).collect(joining());
    }

    private double weight() {
        return words.stream().distinct().mapToDouble(OrganisationName::weight).sum();
    }

    private double sharedWith(OrganisationName other) {
        return words.stream()
                .distinct()
                .filter(word -> other.words.stream()
                        .anyMatch(each -> each.equals(word) || PersonNames.oneSlipApart(each, word)))
                .mapToDouble(OrganisationName::weight)
                .sum();
    }

    private static double weight(String word) {
        return COMMON.contains(word) ? COMMON_WEIGHT : 1;
    }

    private static String stem(String word) {
        return STEMS.entrySet().stream()
                .filter(stem -> stem.getValue().matcher(word).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(word);
    }
}

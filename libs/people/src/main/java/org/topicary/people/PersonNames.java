package org.topicary.people;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Compares personal names, allowing for initials, middle names, word order and typing errors. */
public final class PersonNames {
    private static final LevenshteinDistance ONE_SLIP = new LevenshteinDistance(1);
    private static final Pattern UMLAUT = Pattern.compile("([aou])e");

    /** In a shorter word, one letter makes another name. */
    private static final int MIN_SLIP_LENGTH = 5;

    /** From the worst to the best. */
    public enum Fit {
        NONE,
        /** The given names only begin alike, as a nickname's does. */
        INITIAL,
        /** One has an initial, a short form or a typing error. */
        NEAR,
        /** One has a middle name or a second family name more, or they are spaced or ordered differently. */
        COMPATIBLE,
        SAME;

        public boolean atLeast(Fit other) {
            return compareTo(other) >= 0;
        }
    }

    private PersonNames() {}

    public static Fit fit(String one, String other) {
        List<String> a = words(one);
        List<String> b = words(other);
        if (a.isEmpty() || b.isEmpty()) {
            return Fit.NONE;
        } else if (a.equals(b)) {
            return Fit.SAME;
        } else if (String.join("", a).equals(String.join("", b))
                || Set.copyOf(a).equals(Set.copyOf(b))) {
            return Fit.COMPATIBLE;
        } else if (a.size() == 1 || b.size() == 1) {
            return Fit.NONE;
        }
        return Collections.min(List.of(family(a, b), given(a.get(0), b.get(0)), middle(a, b)));
    }

    /** Müller and Mueller are one spelling. */
    static List<String> words(String name) {
        return List.of(
                StringUtils.split(UMLAUT.matcher(NameNormaliser.fold(name)).replaceAll("$1")));
    }

    static boolean oneSlipApart(String one, String other) {
        return Math.min(one.length(), other.length()) >= MIN_SLIP_LENGTH && ONE_SLIP.apply(one, other) >= 0;
    }

    private static Fit family(List<String> a, List<String> b) {
        String lastOfA = a.get(a.size() - 1);
        String lastOfB = b.get(b.size() - 1);
        if (a.lastIndexOf(lastOfB) > 0 || b.lastIndexOf(lastOfA) > 0) {
            return Fit.COMPATIBLE;
        }
        return oneSlipApart(lastOfA, lastOfB) ? Fit.NEAR : Fit.NONE;
    }

    private static Fit given(String a, String b) {
        if (a.equals(b)) {
            return Fit.COMPATIBLE;
        } else if (a.startsWith(b) || b.startsWith(a) || oneSlipApart(a, b)) {
            return Fit.NEAR;
        }
        return a.charAt(0) == b.charAt(0) ? Fit.INITIAL : Fit.NONE;
    }

    /** Middle names speak only against a match, and only where both have some. */
    private static Fit middle(List<String> a, List<String> b) {
        return a.size() > 2
                        && b.size() > 2
                        && a.subList(1, a.size() - 1).stream()
                                .noneMatch(word -> b.subList(1, b.size() - 1).stream()
                                        .anyMatch(other -> word.startsWith(other) || other.startsWith(word)))
                ? Fit.NONE
                : Fit.COMPATIBLE;
    }
}

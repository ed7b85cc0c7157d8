package org.topicary.people;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/** Normalises names by case folding and ASCII folding. */
public final class NameNormaliser {
    private static final Pattern SILENT = Pattern.compile("['`\\p{M}]");
    private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int MAX_SLUG = 80;

    /** The most letters that one folds into. */
    private static final int EXPANSION = 4;

    private NameNormaliser() {}

    /** In lower case and without accents, with one space between its words. */
    public static String fold(String name) {
        char[] plain = new char[EXPANSION * name.length()];
        int length = ASCIIFoldingFilter.foldToASCII(name.toCharArray(), 0, plain, 0, name.length());
        String letters = SILENT.matcher(new String(plain, 0, length)).replaceAll("");
        return GAPS.matcher(letters.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    }

    public static List<String> words(String name) {
        return List.of(StringUtils.split(fold(name)));
    }

    /** As one segment of an address. */
    public static String slug(String name) {
        String slug = fold(name).replace(' ', '-');
        return slug.isEmpty()
                ? "unnamed"
                : StringUtils.stripEnd(
                        slug.codePoints()
                                .limit(MAX_SLUG)
                                .mapToObj(Character::toString)
                                .collect(joining()),
                        "-");
    }

    /** The wanted name if it is free, and otherwise the first free one of name-2, name-3 and so on. It is then taken. */
    public static String claim(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + "-" + number;
        }
        return name;
    }
}

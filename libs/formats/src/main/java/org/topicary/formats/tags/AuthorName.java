package org.topicary.formats.tags;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * An author's name as RIS and BibTeX want it, with the family name first.
 *
 * @param given empty for an organisation, and for a name of one word
 * @param suffix such as Jr., or empty
 */
record AuthorName(String family, String given, String suffix) {
    private static final Pattern ORGANISATION = Pattern.compile(
            "(?i)\\b(?:and|of|for|consortium|collaboration|group|team|committee|network|society|association|institute|university|organi[sz]ation|investigators)\\b");
    private static final Pattern SUFFIX = Pattern.compile("(.+?),? (Jr\\.?|Sr\\.?|III|2nd|3rd)");

    /** As in PubMed's "Doe JA" and Scopus's "Doe J.-A.". In "Wei LI" they are a family name, which nothing tells. */
    private static final Pattern INITIALS_LAST = Pattern.compile("(.*\\p{Ll}) (\\p{Lu}{1,3}|(?:\\p{Lu}\\.[ -]?){1,4})");

    /** A family name begins with its first particle, as in BibTeX. */
    private static final Pattern FAMILY_LAST = Pattern.compile("(\\P{Ll}.*?) (\\p{Ll}.*|\\S+)");

    private static final int LONGEST_PERSONAL_NAME = 100;

    static AuthorName of(String written) {
        String whole = StringUtils.normalizeSpace(written);
        if (whole.length() > LONGEST_PERSONAL_NAME
                || ORGANISATION.matcher(whole).find()) {
            return new AuthorName(whole, "", "");
        }
        Matcher suffixed = SUFFIX.matcher(whole);
        boolean hasSuffix = suffixed.matches();
        String name = hasSuffix ? suffixed.group(1) : whole;
        String suffix = hasSuffix ? suffixed.group(2) : "";
        String[] parts = name.split(" ?, ?", -1);
        Matcher initialsLast = INITIALS_LAST.matcher(name);
        Matcher familyLast = FAMILY_LAST.matcher(name);
        if (parts.length == 2) {
            return new AuthorName(parts[0], parts[1], suffix);
        } else if (parts.length == 3 && !hasSuffix) {
            // BibTeX's own order.
            return new AuthorName(parts[0], parts[2], parts[1]);
        } else if (parts.length == 1 && initialsLast.matches()) {
            return new AuthorName(initialsLast.group(1), initialsLast.group(2), suffix);
        } else if (parts.length == 1 && familyLast.matches()) {
            return new AuthorName(familyLast.group(2), familyLast.group(1), suffix);
        }
        return new AuthorName(whole, "", "");
    }
}

package org.topicary.formats.paper;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/** Takes HTML and JATS out of a title or an abstract. Only known tags go, so {@code List<T>} and {@code a<b} stay. */
final class TagStripper {
    private static final String REST_OF_TAG = "(?:\\s[^<>=]{1,40}=[^<>]{0,400})?\\s?/?>";
    private static final Pattern HEADING =
            Pattern.compile("(?i)^\\s*<((?:jats:)?title|h\\d)>\\s*(?:abstract|summary)\\W{0,3}</\\1>");
    private static final Pattern BLOCK =
            Pattern.compile("(?i)</?(?:jats:)?(?:p|par|br|div|sec|title|list|list-item|li|ul|ol|h\\d)" + REST_OF_TAG);
    private static final Pattern INLINE = Pattern.compile(
            "(?i)</?(?:(?:jats|mml):[\\w-]{1,40}|[abiu]|em|strong|italic|bold|su[bp]|inf|scp?|tt|span|code|inline-formula|tex-math)"
                    + REST_OF_TAG);

    private TagStripper() {}

    static String plain(String markup) {
        String text = markup;
        if (text.indexOf('<') >= 0) {
            text = HEADING.matcher(text).replaceFirst("");
            text = INLINE.matcher(BLOCK.matcher(text).replaceAll(" ")).replaceAll("");
        }
        return StringUtils.normalizeSpace(text.indexOf('&') >= 0 ? unescaped(text) : text);
    }

    private static String unescaped(String text) {
        try {
            return StringEscapeUtils.unescapeHtml4(text).replace("&apos;", "'");
        } catch (IllegalArgumentException noSuchCharacter) {
            return text;
        }
    }
}

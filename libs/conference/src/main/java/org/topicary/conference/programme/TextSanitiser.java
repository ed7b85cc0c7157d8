package org.topicary.conference.programme;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;
import org.topicary.scheme.Spelling;
import org.topicary.schemeio.rdf.SkosTriples;

/** Redacts e-mail addresses. Every text of a source passes through here, as people type them into any field. */
public final class TextSanitiser {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t\\n]]");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{2,8};");
    private static final Pattern TWICE_ENCODED =
            Pattern.compile("[\\u00C2-\\u00DF][\\u0080-\\u00BF]|[\\u00E0-\\u00EF][\\u0080-\\u00BF]{2}");
    private static final Pattern NOTHING = Pattern.compile("(?i)null|n/a|[\\p{P}\\p{S}\\s]*");
    private static final Pattern DOI = Pattern.compile("10\\.\\d{4,9}/\\S+");
    private static final Pattern ORCID = Pattern.compile("(\\d{4}-){3}\\d{3}[\\dX]");
    private static final int MAX_LINE = 1000;

    private TextSanitiser() {}

    /** Text whose paragraphs count. */
    public static String prose(String text) {
        String plain = UNPRINTABLE
                .matcher(mended(text).replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("");
        String safe = EmailAddresses.replace(plain, "[address removed]");
        return NOTHING.matcher(safe).matches() ? "" : Normalizer.normalize(safe.strip(), Normalizer.Form.NFC);
    }

    /** A title or a keyword. */
    public static String line(String text) {
        return Spelling.tidy(StringUtils.left(prose(text), MAX_LINE));
    }

    /** A name, of which an address is no part. */
    public static String name(String text) {
        return line(line(text).replaceAll("[<(]?\\[address removed][>)]?", ""));
    }

    /** Empty unless it is a web address. */
    public static String url(String text) {
        String address = text.strip().startsWith("www.") ? "http://" + text.strip() : text.strip();
        return EmailAddresses.areIn(address) ? "" : SkosTriples.address(address).orElse("");
    }

    public static String doi(String text) {
        Matcher doi = DOI.matcher(line(text));
        return doi.find() ? doi.group() : "";
    }

    /** As an IRI. */
    public static Optional<String> orcid(String text) {
        return ORCID.matcher(text).results().findFirst().map(found -> Programme.Party.ORCID + found.group());
    }

    /** What {@code foaf:mbox_sha1sum} would be. */
    public static Optional<String> mailbox(String text) {
        String address = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^mailto:", "");
        return address.contains("@") ? Optional.of(DigestUtils.sha1Hex("mailto:" + address)) : Optional.empty();
    }

    /** Web forms leave HTML's entities behind, and UTF-8 that was read as Latin-1. */
    private static String mended(String text) {
        String plain = ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group().matches("&#\\w{7,}.*") ? "" : StringEscapeUtils.unescapeHtml4(entity.group())));
        return TWICE_ENCODED
                .matcher(plain)
                .replaceAll(bytes ->
                        Matcher.quoteReplacement(new String(bytes.group().getBytes(ISO_8859_1), UTF_8)));
    }
}

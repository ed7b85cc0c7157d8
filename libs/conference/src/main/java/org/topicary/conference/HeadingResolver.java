package org.topicary.conference;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Heading;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.ConferenceOptions;

/**
 * Decides a conference's title, series and days. An option comes first. Without one, a conference that is uploaded again
 * keeps what it had, unless its source now says something else than it did. Last comes what its name tells.
 */
final class HeadingResolver {
    private static final Pattern EDITION =
            Pattern.compile("(?i)\\b\\d+(st|nd|rd|th)\\b|(?<!\\d)(19|20)\\d\\d(?!\\d).*|['’-]?\\d+$");

    private final Heading stated;
    private final @Nullable Programme before;
    private final Remarks remarks;

    HeadingResolver(Heading stated, @Nullable Programme before, Remarks remarks) {
        this.stated = stated;
        this.before = before;
        this.remarks = remarks;
    }

    Heading of(String name, ConferenceOptions options) {
        return new Heading(
                choose(
                        "title",
                        Heading::title,
                        options.title(),
                        StringUtils.defaultIfEmpty(stated.title(), name),
                        name),
                choose(
                        "series",
                        Heading::series,
                        options.series(),
                        StringUtils.firstNonEmpty(withoutEdition(stated.series()), withoutEdition(name), name),
                        StringUtils.firstNonEmpty(withoutEdition(name), name)),
                choose("first day", Heading::start, options.start(), stated.start(), ""),
                choose("last day", Heading::end, options.end(), stated.end(), ""));
    }

    /** The fresh value is that of a first upload, and the fallback that of a source which says nothing. */
    private String choose(
            String what, Function<Heading, String> field, @Nullable String option, String fresh, String fallback) {
        String given = option == null ? "" : TextSanitiser.line(option);
        if (!given.isEmpty() || before == null) {
            return given.isEmpty() ? fresh : given;
        }
        String held = field.apply(before.heading());
        Heading statedBefore = before.stated();
        boolean sourceHasChanged = statedBefore != null
                && !field.apply(stated).isEmpty()
                && !field.apply(stated).equals(field.apply(statedBefore));
        if (sourceHasChanged || held.equals(fallback) || held.equals(fresh)) {
            return fresh;
        }
        remarks.info("The conference keeps its %s, '%s'. To change that, give another.", what, held);
        return held;
    }

    private static String withoutEdition(String name) {
        return StringUtils.strip(EDITION.matcher(name).replaceAll(""), " -_'");
    }
}

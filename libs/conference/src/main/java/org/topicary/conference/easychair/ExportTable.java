package org.topicary.conference.easychair;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.topicary.formats.table.Header;

/** The tables of an export. Each is known by its columns, since files and sheets get renamed. */
enum ExportTable {
    SUBMISSIONS,
    AUTHORS,
    COMMITTEE,
    TRACKS,
    SESSIONS,
    TALKS,
    KEYNOTES;

    static Optional<ExportTable> of(Header header) {
        Predicate<ExportColumn> has = column -> column.in(header) >= 0;
        boolean people = has.test(ExportColumn.FAMILY_NAME)
                || (has.test(ExportColumn.FULL_NAME)
                        && Stream.of(
                                        ExportColumn.ORGANISATION,
                                        ExportColumn.EMAIL,
                                        ExportColumn.ROLE,
                                        ExportColumn.SUBMISSION)
                                .anyMatch(has));
        boolean timed = has.test(ExportColumn.START);
        if (has.test(ExportColumn.TITLE)
                && !people
                && (has.test(ExportColumn.DECISION)
                        || (!timed && (has.test(ExportColumn.AUTHORS) || has.test(ExportColumn.ABSTRACT))))) {
            return Optional.of(SUBMISSIONS);
        } else if (has.test(ExportColumn.REVIEW)) {
            return Optional.empty();
        } else if (has.test(ExportColumn.SUBMISSION) && (people || has.test(ExportColumn.SESSION) || timed)) {
            return Optional.of(people ? AUTHORS : TALKS);
        } else if (people) {
            return has.test(ExportColumn.ROLE)
                    ? Optional.of(COMMITTEE)
                    : has.test(ExportColumn.TITLE) ? Optional.of(KEYNOTES) : Optional.empty();
        } else if (has.test(ExportColumn.TITLE) && (timed || has.test(ExportColumn.DATE))) {
            return Optional.of(SESSIONS);
        }
        return Stream.of(ExportColumn.GIVEN_NAME, ExportColumn.DECISION).noneMatch(has)
                        && has.test(ExportColumn.ID)
                        && has.test(ExportColumn.NAME)
                        && (has.test(ExportColumn.LONG_NAME) || has.test(ExportColumn.TRACK))
                ? Optional.of(TRACKS)
                : Optional.empty();
    }

    String words() {
        return this == COMMITTEE ? "committee members or organisers" : name().toLowerCase(Locale.ROOT);
    }
}

package org.topicary.conference.easychair;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.topicary.formats.table.Header;

/** The tables of an export. Each is known by its columns, since files and sheets get renamed. */
enum Sheet {
    SUBMISSIONS,
    AUTHORS,
    COMMITTEE,
    TRACKS,
    SESSIONS,
    TALKS,
    KEYNOTES;

    static Optional<Sheet> of(Header header) {
        Predicate<Column> has = column -> column.in(header) >= 0;
        boolean people = has.test(Column.FAMILY_NAME)
                || (has.test(Column.FULL_NAME)
                        && Stream.of(Column.ORGANISATION, Column.EMAIL, Column.ROLE, Column.SUBMISSION)
                                .anyMatch(has));
        boolean timed = has.test(Column.START);
        if (has.test(Column.TITLE)
                && !people
                && (has.test(Column.DECISION) || (!timed && (has.test(Column.AUTHORS) || has.test(Column.ABSTRACT))))) {
            return Optional.of(SUBMISSIONS);
        } else if (has.test(Column.REVIEW)) {
            return Optional.empty();
        } else if (has.test(Column.SUBMISSION) && (people || has.test(Column.SESSION) || timed)) {
            return Optional.of(people ? AUTHORS : TALKS);
        } else if (people) {
            return has.test(Column.ROLE)
                    ? Optional.of(COMMITTEE)
                    : has.test(Column.TITLE) ? Optional.of(KEYNOTES) : Optional.empty();
        } else if (has.test(Column.TITLE) && (timed || has.test(Column.DATE))) {
            return Optional.of(SESSIONS);
        }
        return Stream.of(Column.GIVEN_NAME, Column.DECISION).noneMatch(has)
                        && has.test(Column.ID)
                        && has.test(Column.NAME)
                        && (has.test(Column.LONG_NAME) || has.test(Column.TRACK))
                ? Optional.of(TRACKS)
                : Optional.empty();
    }

    String words() {
        return this == COMMITTEE ? "committee members or organisers" : name().toLowerCase(Locale.ROOT);
    }
}

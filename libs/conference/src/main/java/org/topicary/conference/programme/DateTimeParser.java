package org.topicary.conference.programme;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads days and times as exports and spreadsheets spell them. Whether 05/06/16 is in May or in June is learnt from the
 * other dates of the same origin, and is never guessed.
 */
public final class DateTimeParser {
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4})([-/.])(\\d{1,2})[-/.](\\d{1,4})(?!\\d)");
    private static final Pattern WORDY = Pattern.compile(
            "(?i)(?:(\\d{1,2})(?:st|nd|rd|th|\\.)?[ -]([a-z]{3})[a-z]*\\.?|([a-z]{3})[a-z]*\\.? (\\d{1,2})(?:st|nd|rd|th)?),?[ -](\\d{4}|\\d{2})(?![\\d:])");
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<![\\d:])(\\d{1,2}):(\\d{2})(?::(\\d{2})(?:\\.\\d+)?)? ?([ap]m)?(Z|[+-](?:0\\d|1[0-3]):[0-5]\\d)?");
    private static final Pattern SERIAL = Pattern.compile("(0|[2-6]\\d{4})(\\.\\d{1,20})?");
    private static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final int SECONDS_A_DAY = 86_400;

    private final boolean dayFirst;
    private final boolean monthFirst;

    public DateTimeParser(Collection<String> samples) {
        List<MatchResult> dates = samples.stream()
                .flatMap(text -> NUMERIC.matcher(text).results())
                .filter(date -> date.group(1).length() <= 2)
                .toList();
        this.dayFirst = dates.stream().anyMatch(date -> number(date, 1) > MONTHS.size());
        this.monthFirst = dates.stream().anyMatch(date -> number(date, 3) > MONTHS.size());
    }

    /** In ISO 8601, from a text that has a day, and perhaps one that has a time of that day. Empty where it cannot be told. */
    public Optional<String> read(String date, String time) {
        try {
            return day(time)
                    .or(() -> day(date))
                    .map(day -> day
                            + clock(time)
                                    .or(() -> clock(date))
                                    .map(clock -> "T" + clock)
                                    .orElse(""));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private Optional<LocalDate> day(String text) {
        Matcher numeric = NUMERIC.matcher(text.replaceAll("\\p{Pd}", "-"));
        Matcher wordy = WORDY.matcher(text);
        if (numeric.find()) {
            return numeric(numeric);
        } else if (wordy.find()) {
            boolean dayLeads = wordy.group(1) != null;
            int month = MONTHS.indexOf(wordy.group(dayLeads ? 2 : 3).toLowerCase(Locale.ROOT)) + 1;
            return Optional.of(LocalDate.of(year(number(wordy, 5)), month, number(wordy, dayLeads ? 1 : 4)));
        }
        return SERIAL.matcher(text).matches() && !text.startsWith("0")
                ? Optional.of(SPREADSHEET_EPOCH.plusDays(new BigDecimal(text).longValue()))
                : Optional.empty();
    }

    private Optional<LocalDate> numeric(MatchResult date) {
        int first = number(date, 1);
        int second = number(date, 3);
        int last = number(date, 4);
        if (date.group(1).length() > 2) {
            return Optional.of(LocalDate.of(first, second, last));
        } else if (second > MONTHS.size()) {
            return Optional.of(LocalDate.of(year(last), first, second));
        } else if (first > MONTHS.size()
                || first == second
                || (!monthFirst && (dayFirst || date.group(2).equals(".")))) {
            return Optional.of(LocalDate.of(year(last), second, first));
        }
        return monthFirst && !dayFirst ? Optional.of(LocalDate.of(year(last), first, second)) : Optional.empty();
    }

    private static Optional<String> clock(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.find()) {
            int hour = clock.group(4) == null
                    ? number(clock, 1)
                    : number(clock, 1) % 12 + (clock.group(4).equalsIgnoreCase("pm") ? 12 : 0);
            var time = LocalTime.of(hour, number(clock, 2), clock.group(3) == null ? 0 : number(clock, 3));
            return Optional.of(DateTimeFormatter.ISO_LOCAL_TIME.format(time)
                    + requireNonNullElse(clock.group(5), "").toUpperCase(Locale.ROOT));
        } else if (SERIAL.matcher(text).matches() && text.contains(".")) {
            long second = Math.round(Double.parseDouble(text) % 1 * SECONDS_A_DAY) % SECONDS_A_DAY;
            return Optional.of(DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(second)));
        }
        return Optional.empty();
    }

    private static int year(int written) {
        return written < 100 ? written + (written < 70 ? 2000 : 1900) : written;
    }

    private static int number(MatchResult match, int group) {
        return Integer.parseInt(match.group(group));
    }
}

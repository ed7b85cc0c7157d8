package org.topicary.alignment.exchange;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.formats.InputFile;
import org.topicary.formats.table.Header;
import org.topicary.formats.table.Table;
import org.topicary.scheme.Spelling;

/** Reads the tables that say which individuals, such as journals or projects, each scheme's classes have. */
public final class IndividualsReader {
    private static final String[] INDIVIDUAL = {
        "individual", "individual id", "instance", "item", "journal", "issn", "paper", "doi", "id"
    };
    private static final String[] CLASS = {"class", "class id", "classes", "code", "topic", "category", "subject"};
    private static final String[] YEAR = {"year", "date"};
    private static final Pattern FOUR_DIGITS = Pattern.compile("(?<![\\d.,])\\d{4}(?!\\d)|(?<=\\d\\.)\\d{4}$");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+[eE]\\+\\d+");
    private static final Pattern SEVERAL = Pattern.compile("\\s*[;|]\\s*");
    private static final int MAX_ROWS = 5_000_000;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final @Nullable Integer fromYear;
    private final @Nullable Integer untilYear;

    /** Both years are inside the window. */
    public IndividualsReader(@Nullable Integer fromYear, @Nullable Integer untilYear) {
        this.fromYear = fromYear;
        this.untilYear = untilYear;
    }

    /** A reader for the files of one side. An individual has the same number on every side. */
    public Sheet sheet(ClassResolver classes) {
        return new Sheet(classes);
    }

    /** The individuals of one scheme. */
    public final class Sheet {
        private final ClassResolver classes;
        private final List<int[]> memberships = new ArrayList<>();
        private int rows;

        private Sheet(ClassResolver classes) {
            this.classes = classes;
        }

        /** For each individual by its number, its classes. */
        public List<int[]> memberships() {
            return memberships;
        }

        /** What cannot be used is left out with a note, unless that leaves nothing. */
        public void read(InputFile file) throws IOException {
            var reading = new Reading(file);
            if (!new Table(header -> header.has(INDIVIDUAL) && header.has(CLASS)).read(file, reading::under)) {
                throw file.invalid(
                        "This is no table of individuals. It needs the columns individual and class, and may have year.");
            }
            reading.finish();
        }

        private void add(String individual, int topic) {
            int number = numbers.computeIfAbsent(
                    ClassResolver.withoutZeros(Spelling.key(individual)), first -> numbers.size());
            while (memberships.size() <= number) {
                memberships.add(new int[0]);
            }
            int[] known = memberships.get(number);
            if (IntStream.of(known).noneMatch(each -> each == topic)) {
                int[] more = Arrays.copyOf(known, known.length + 1);
                more[known.length] = topic;
                memberships.set(number, more);
            }
        }

        private final class Reading {
            private final InputFile file;
            private final RowCounter unknown = new RowCounter();
            private final RowCounter padded = new RowCounter();
            private final RowCounter incomplete = new RowCounter();
            private final RowCounter rounded = new RowCounter();
            private final RowCounter undated = new RowCounter();
            private boolean used;

            Reading(InputFile file) {
                this.file = file;
            }

            Table.RowHandler under(Header header) {
                int individual = header.column(INDIVIDUAL);
                int topic = header.column(CLASS);
                int year = header.column(YEAR);
                return row -> take(row.get(individual), row.get(topic), row.get(year), row.line());
            }

            private void take(String individual, String names, String year, long line) {
                if (++rows > MAX_ROWS) {
                    throw file.tooLarge(
                            String.format(Locale.ROOT, "It has more than the limit of %,d rows.", MAX_ROWS));
                } else if (individual.isEmpty() || names.isEmpty()) {
                    incomplete.add("'" + individual + names + "'", line);
                } else if (ROUNDED.matcher(individual).matches()) {
                    rounded.add("'" + individual + "'", line);
                } else if (inWindow(individual, year, line)) {
                    (classes.find(names).isPresent() ? Stream.of(names) : SEVERAL.splitAsStream(names))
                            .forEach(name -> classify(individual, name, line));
                }
            }

            private void classify(String individual, String name, long line) {
                OptionalInt topic = classes.find(name);
                if (topic.isEmpty()) {
                    unknown.add(classes.describe(name), line);
                    return;
                }
                if (classes.needsZeros(name)) {
                    padded.add(
                            "'" + name + "' as " + classes.end(topic.getAsInt()).id(), line);
                }
                add(individual, topic.getAsInt());
                used = true;
            }

            private boolean inWindow(String individual, String cell, long line) {
                if (fromYear == null && untilYear == null) {
                    return true;
                }
                if (cell.isEmpty()) {
                    undated.add("'" + individual + "'", line);
                    return true;
                }
                Matcher digits = FOUR_DIGITS.matcher(cell);
                if (!digits.find()) {
                    throw file.invalid(line, "'" + cell + "' holds no year. Write it with four digits.");
                }
                int year = Integer.parseInt(digits.group());
                return (fromYear == null || year >= fromYear) && (untilYear == null || year <= untilYear);
            }

            void finish() {
                if (!used && !unknown.isEmpty()) {
                    throw file.invalid("None of its classes is in " + classes.scheme()
                            + ". Is it the table of the other scheme? It has " + unknown.describe() + ".");
                }
                unknown.note(
                        "Individuals of unknown classes, which " + classes.scheme()
                                + " does not have, were left out in",
                        file::note);
                padded.note("Codes were matched apart from leading zeros, which a spreadsheet strips, in", file::note);
                rounded.note(
                        "Individuals whose ids a spreadsheet has rounded were left out. Save that column as text, to mend",
                        file::note);
                incomplete.note("The individual or the class is missing in", file::note);
                undated.note("Individuals without a year were counted as inside the window in", file::note);
            }
        }
    }
}

package org.topicary.conference.easychair;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.topicary.conference.programme.DateTimeParser;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Author;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.formats.paper.Keywords;
import org.topicary.people.NameNormaliser;

/** Joins the accepted submissions with their authors. */
record AcceptedPapers(SubmissionFilter submissions, Roster people, Tracks tracks, Remarks remarks) {
    private static final Pattern BETWEEN_AUTHORS = Pattern.compile("\\s*(?:[,;]\\s*(?:and\\s)?|\\sand\\s)\\s*");

    /** Scripts write keywords as Python prints a list. */
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    List<Article> read(List<ExportRow> authorLines) {
        var authors = new HashMap<String, List<ExportRow>>();
        for (ExportRow line : authorLines) {
            String key = line.key(ExportColumn.SUBMISSION);
            if (submissions.knows(key)) {
                authors.computeIfAbsent(key, first -> new ArrayList<>()).add(line);
            } else {
                remarks.warn(
                        "%s: The author row is for submission '%s', which is not in the export. It is left out.",
                        line.place(), line.get(ExportColumn.SUBMISSION));
            }
        }
        if (authorLines.isEmpty()) {
            remarks.info("The export has no table of authors, so they have no affiliations.");
        }
        DateTimeParser times = submissions.times();
        return submissions.accepted().entrySet().stream()
                .map(paper -> paper(
                        paper.getKey(),
                        paper.getValue(),
                        authors.getOrDefault(paper.getKey(), List.of()),
                        times,
                        !authorLines.isEmpty()))
                .toList();
    }

    private Article paper(
            String key, ExportRow line, List<ExportRow> rows, DateTimeParser times, boolean rowsExpected) {
        List<Author> authors = authors(line, rows, rowsExpected);
        String date = line.get(ExportColumn.SUBMITTED);
        Optional<String> submitted = times.read(date, line.get(ExportColumn.TIME));
        if (submitted.isEmpty() && !date.isEmpty()) {
            remarks.info(
                    "%s: The date '%s' is ambiguous or impossible, and is left out. Write it as 2026-05-31.",
                    line.place(), date);
        }
        String url = TextSanitiser.url(line.get(ExportColumn.URL));
        String doi = TextSanitiser.doi(
                line.get(ExportColumn.DOI).isEmpty() && url.contains("doi.org/") ? url : line.get(ExportColumn.DOI));
        return new Article(
                key,
                TextSanitiser.line(line.get(ExportColumn.TITLE)),
                TextSanitiser.prose(line.get(ExportColumn.ABSTRACT)),
                keywords(line.get(ExportColumn.KEYWORDS)),
                authors,
                !authors.isEmpty(),
                submitted.orElse(""),
                doi,
                url,
                tracks.of(line),
                List.of(),
                List.of());
    }

    /** The submission's own list gives the order, since the rows may have been sorted in a spreadsheet. */
    private List<Author> authors(ExportRow paper, List<ExportRow> rows, boolean rowsExpected) {
        List<String> listed = BETWEEN_AUTHORS
                .splitAsStream(paper.get(ExportColumn.AUTHORS))
                .map(TextSanitiser::name)
                .filter(name -> !name.isEmpty())
                .toList();
        var waiting = new ArrayList<>(rows.stream()
                .collect(toMap(ExportRow::cells, row -> row, (first, repeat) -> first, LinkedHashMap::new))
                .values());
        waiting.sort(comparingInt(row -> NumberUtils.toInt(row.key(ExportColumn.POSITION))));
        List<ExportRow> inRowOrder = List.copyOf(waiting);
        var found = new ArrayList<Optional<ExportRow>>();
        for (String name : listed) {
            Optional<ExportRow> row = waiting.stream()
                    .filter(each -> NameNormaliser.fold(Roster.name(each)).equals(NameNormaliser.fold(name)))
                    .findFirst();
            row.ifPresent(waiting::remove);
            found.add(row);
        }
        if (!waiting.isEmpty()) {
            if (!listed.isEmpty()) {
                remarks.warn(
                        "%s: The submission's authors are not quite those of its author rows. The rows were taken, in their order.",
                        paper.place());
            } else if (rows.size() > 1 && !rows.get(0).has(ExportColumn.POSITION)) {
                remarks.info("%s: It gives no order of authors, so that of the author rows was taken.", paper.source());
            }
            return inRowOrder.stream()
                    .flatMap(row -> people.author(row).stream())
                    .toList();
        }
        if (rowsExpected && found.contains(Optional.<ExportRow>empty())) {
            remarks.warn(
                    "%s: Some of the submission's authors have no author row, and so no affiliation.", paper.place());
        }
        return IntStream.range(0, listed.size())
                .mapToObj(place -> found.get(place)
                        .orElseGet(() -> new ExportRow(
                                paper.source(),
                                paper.number(),
                                Map.of(
                                        ExportColumn.FULL_NAME,
                                        listed.get(place),
                                        ExportColumn.ID,
                                        paper.key(ExportColumn.ID)))))
                .flatMap(row -> people.author(row).stream())
                .toList();
    }

    private static List<String> keywords(String cell) {
        Stream<String> each = cell.matches("(?s)\\[\\s*(['\"].*)?]")
                ? QUOTED.matcher(cell).results().map(quoted -> requireNonNullElse(quoted.group(1), quoted.group(2)))
                : Keywords.split(cell).stream();
        return each.map(TextSanitiser::line)
                .filter(keyword -> !keyword.isEmpty())
                .distinct()
                .toList();
    }
}

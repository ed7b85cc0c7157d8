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
import org.topicary.formats.paper.Keywords;
import org.topicary.conference.programme.Clean;
import org.topicary.people.Names;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Author;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Times;

/** Joins the accepted submissions with their authors. */
record Papers(Submissions submissions, Roster people, Tracks tracks, Remarks remarks) {
    private static final Pattern BETWEEN_AUTHORS = Pattern.compile("\\s*(?:[,;]\\s*(?:and\\s)?|\\sand\\s)\\s*");

    /** Scripts write keywords as Python prints a list. */
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    List<Article> read(List<Line> authorLines) {
        var authors = new HashMap<String, List<Line>>();
        for (Line line : authorLines) {
            String key = line.key(Column.SUBMISSION);
            if (submissions.knows(key)) {
                authors.computeIfAbsent(key, first -> new ArrayList<>()).add(line);
            } else {
                remarks.warn(
                        "%s: The author row is for submission '%s', which is not in the export. It is left out.",
                        line.place(), line.get(Column.SUBMISSION));
            }
        }
        if (authorLines.isEmpty()) {
            remarks.info("The export has no table of authors, so they have no affiliations.");
        }
        Times times = submissions.times();
        return submissions.accepted().entrySet().stream()
                .map(paper -> paper(
                        paper.getKey(),
                        paper.getValue(),
                        authors.getOrDefault(paper.getKey(), List.of()),
                        times,
                        !authorLines.isEmpty()))
                .toList();
    }

    private Article paper(String key, Line line, List<Line> rows, Times times, boolean rowsExpected) {
        List<Author> authors = authors(line, rows, rowsExpected);
        String date = line.get(Column.SUBMITTED);
        Optional<String> submitted = times.read(date, line.get(Column.TIME));
        if (submitted.isEmpty() && !date.isEmpty()) {
            remarks.info(
                    "%s: The date '%s' is ambiguous or impossible, and is left out. Write it as 2026-05-31.",
                    line.place(), date);
        }
        String url = Clean.url(line.get(Column.URL));
        String doi = Clean.doi(line.get(Column.DOI).isEmpty() && url.contains("doi.org/") ? url : line.get(Column.DOI));
        return new Article(
                key,
                Clean.line(line.get(Column.TITLE)),
                Clean.prose(line.get(Column.ABSTRACT)),
                keywords(line.get(Column.KEYWORDS)),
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
    private List<Author> authors(Line paper, List<Line> rows, boolean rowsExpected) {
        List<String> listed = BETWEEN_AUTHORS
                .splitAsStream(paper.get(Column.AUTHORS))
                .map(Clean::name)
                .filter(name -> !name.isEmpty())
                .toList();
        var waiting = new ArrayList<>(rows.stream()
                .collect(toMap(Line::cells, row -> row, (first, repeat) -> first, LinkedHashMap::new))
                .values());
        waiting.sort(comparingInt(row -> NumberUtils.toInt(row.key(Column.POSITION))));
        List<Line> inRowOrder = List.copyOf(waiting);
        var found = new ArrayList<Optional<Line>>();
        for (String name : listed) {
            Optional<Line> row = waiting.stream()
                    .filter(each -> Names.fold(Roster.name(each)).equals(Names.fold(name)))
                    .findFirst();
            row.ifPresent(waiting::remove);
            found.add(row);
        }
        if (!waiting.isEmpty()) {
            if (!listed.isEmpty()) {
                remarks.warn(
                        "%s: The submission's authors are not quite those of its author rows. The rows were taken, in their order.",
                        paper.place());
            } else if (rows.size() > 1 && !rows.get(0).has(Column.POSITION)) {
                remarks.info("%s: It gives no order of authors, so that of the author rows was taken.", paper.source());
            }
            return inRowOrder.stream()
                    .flatMap(row -> people.author(row).stream())
                    .toList();
        }
        if (rowsExpected && found.contains(Optional.<Line>empty())) {
            remarks.warn(
                    "%s: Some of the submission's authors have no author row, and so no affiliation.", paper.place());
        }
        return IntStream.range(0, listed.size())
                .mapToObj(place -> found.get(place)
                        .orElseGet(() -> new Line(
                                paper.source(),
                                paper.number(),
                                Map.of(Column.FULL_NAME, listed.get(place), Column.ID, paper.key(Column.ID)))))
                .flatMap(row -> people.author(row).stream())
                .toList();
    }

    private static List<String> keywords(String cell) {
        Stream<String> each = cell.matches("(?s)\\[\\s*(['\"].*)?]")
                ? QUOTED.matcher(cell).results().map(quoted -> requireNonNullElse(quoted.group(1), quoted.group(2)))
                : Keywords.split(cell).stream();
        return each.map(Clean::line)
                .filter(keyword -> !keyword.isEmpty())
                .distinct()
                .toList();
    }
}

package org.topicary.conference.easychair;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.topicary.contracts.conference.EventKind;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.InputFile;
import org.topicary.formats.table.Table;
import org.topicary.conference.programme.Assembly;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Remarks;

/** Gathers the tables of an export, which may come in any order, and then joins them. */
public final class EasyChairExport {
    private final Table table = new Table(header -> Sheet.of(header).isPresent());
    private final Map<Sheet, List<Line>> sheets = new EnumMap<>(Sheet.class);
    private final Runnable onRow;

    public EasyChairExport(Runnable onRow) {
        this.onRow = onRow;
    }

    /** Says what the file, or each of its sheets, was read as. It is nothing where no table of an export is in it. */
    public List<String> read(InputFile file) throws IOException {
        var read = new ArrayList<String>();
        table.readAll(file, (source, header) -> {
            Sheet sheet = Sheet.of(header).orElseThrow();
            read.add(source + ": Read as " + sheet.words() + ".");
            var places = new EnumMap<Column, Integer>(Column.class);
            Stream.of(Column.values())
                    .filter(column -> column != Column.REVIEW && column.in(header) >= 0)
                    .forEach(column -> places.put(column, column.in(header)));
            List<Line> lines = sheets.computeIfAbsent(sheet, first -> new ArrayList<>());
            return row -> {
                onRow.run();
                var cells = new EnumMap<Column, String>(Column.class);
                places.forEach((column, place) -> cells.put(column, row.get(place)));
                lines.add(new Line(source, row.line(), cells));
            };
        });
        return read;
    }

    public boolean isEmpty() {
        return sheets.isEmpty();
    }

    public Programme programme(List<String> alsoAccepted, Remarks remarks) {
        if (lines(Sheet.SUBMISSIONS).isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The export has no submissions. Give all its files in one command, among them the table with the columns #, title and decision.");
        }
        var assembly = new Assembly();
        var people = new Roster(assembly, remarks);
        var tracks = new Tracks(lines(Sheet.TRACKS), assembly);
        var submissions = new Submissions(lines(Sheet.SUBMISSIONS), alsoAccepted, remarks);
        List<Programme.Article> papers = new Papers(submissions, people, tracks, remarks).read(lines(Sheet.AUTHORS));
        papers.forEach(assembly::add);
        lines(Sheet.COMMITTEE).forEach(line -> people.appoint(line, tracks.of(line)));
        var schedule = new Schedule(this::lines, assembly, remarks);
        List<String> days = schedule.sessions(tracks);
        schedule.talks(submissions, papers);
        schedule.keynotes(people);
        var conference = Programme.Event.of(Programme.WHOLE, EventKind.CONFERENCE, "");
        return assembly.finish(
                days.isEmpty() ? conference : conference.with("", Collections.min(days), Collections.max(days)),
                "",
                List.of(),
                List.of());
    }

    private List<Line> lines(Sheet sheet) {
        return sheets.getOrDefault(sheet, List.of());
    }
}

package org.topicary.conference.easychair;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.ProgrammeBuilder;
import org.topicary.conference.programme.Remarks;
import org.topicary.contracts.conference.EventKind;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.formats.InputFile;
import org.topicary.formats.table.Table;

/** Gathers the tables of an export, which may come in any order, and then joins them. */
public final class EasyChairExport {
    private final Table table = new Table(header -> ExportTable.of(header).isPresent());
    private final Map<ExportTable, List<ExportRow>> sheets = new EnumMap<>(ExportTable.class);
    private final Runnable onRow;

    public EasyChairExport(Runnable onRow) {
        this.onRow = onRow;
    }

    /** Says what the file, or each of its sheets, was read as. It is nothing where no table of an export is in it. */
    public List<String> read(InputFile file) throws IOException {
        var read = new ArrayList<String>();
        table.readAll(file, (source, header) -> {
            ExportTable sheet = ExportTable.of(header).orElseThrow();
            read.add(source + ": Read as " + sheet.words() + ".");
            var places = new EnumMap<ExportColumn, Integer>(ExportColumn.class);
            Stream.of(ExportColumn.values())
                    .filter(column -> column != ExportColumn.REVIEW && column.in(header) >= 0)
                    .forEach(column -> places.put(column, column.in(header)));
            List<ExportRow> lines = sheets.computeIfAbsent(sheet, first -> new ArrayList<>());
            return row -> {
                onRow.run();
                var cells = new EnumMap<ExportColumn, String>(ExportColumn.class);
                places.forEach((column, place) -> cells.put(column, row.get(place)));
                lines.add(new ExportRow(source, row.line(), cells));
            };
        });
        return read;
    }

    public boolean isEmpty() {
        return sheets.isEmpty();
    }

    public Programme programme(List<String> alsoAccepted, Remarks remarks) {
        if (lines(ExportTable.SUBMISSIONS).isEmpty()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "The export has no submissions. Give all its files in one command, among them the table with the columns #, title and decision.");
        }
        var assembly = new ProgrammeBuilder();
        var people = new Roster(assembly, remarks);
        var tracks = new Tracks(lines(ExportTable.TRACKS), assembly);
        var submissions = new SubmissionFilter(lines(ExportTable.SUBMISSIONS), alsoAccepted, remarks);
        List<Programme.Article> papers =
                new AcceptedPapers(submissions, people, tracks, remarks).read(lines(ExportTable.AUTHORS));
        papers.forEach(assembly::add);
        lines(ExportTable.COMMITTEE).forEach(line -> people.appoint(line, tracks.of(line)));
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

    private List<ExportRow> lines(ExportTable sheet) {
        return sheets.getOrDefault(sheet, List.of());
    }
}

package org.topicary.conference.easychair;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.topicary.conference.programme.DateTimeParser;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Event;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.ProgrammeBuilder;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Role;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.EventKind;
import org.topicary.formats.table.Header;
import org.topicary.people.NameNormaliser;

/** The optional tables of sessions, talks and keynotes. */
final class Schedule {
    private final Function<ExportTable, List<ExportRow>> sheets;
    private final ProgrammeBuilder assembly;
    private final Remarks remarks;
    private final DateTimeParser times;
    private final Set<String> taken = new HashSet<>();

    Schedule(Function<ExportTable, List<ExportRow>> sheets, ProgrammeBuilder assembly, Remarks remarks) {
        this.sheets = sheets;
        this.assembly = assembly;
        this.remarks = remarks;
        this.times = new DateTimeParser(Stream.of(ExportTable.SESSIONS, ExportTable.TALKS, ExportTable.KEYNOTES)
                .flatMap(sheet -> sheets.apply(sheet).stream())
                .map(line -> line.get(ExportColumn.DATE) + " " + line.get(ExportColumn.START))
                .toList());
    }

    /** Gives the days on which there are any. */
    List<String> sessions(Tracks tracks) {
        var days = new ArrayList<String>();
        for (ExportRow line : sheets.apply(ExportTable.SESSIONS)) {
            String type = NameNormaliser.fold(line.get(ExportColumn.TYPE)).replace(" ", "");
            EventKind kind = Stream.of(EventKind.values())
                    .filter(each -> each != EventKind.CONFERENCE
                            && type.startsWith(Header.key(each.name()).replace("event", "")))
                    .findFirst()
                    .orElse(EventKind.SESSION);
            Event session = add(
                    key("session", line),
                    kind,
                    TextSanitiser.line(line.get(ExportColumn.TITLE)),
                    line,
                    line.get(ExportColumn.DATE),
                    tracks.of(line),
                    List.of());
            if (!session.start().isEmpty()) {
                days.add(day(session));
            }
        }
        return days;
    }

    /** A talk has its session's day. That of a paper which is not published would give away its title. */
    void talks(SubmissionFilter submissions, List<Article> papers) {
        Map<String, Article> byKey = papers.stream().collect(toMap(Article::key, paper -> paper));
        for (ExportRow line : sheets.apply(ExportTable.TALKS)) {
            Article paper = byKey.get(line.key(ExportColumn.SUBMISSION));
            Optional<Event> session = assembly.event("session-" + line.key(ExportColumn.SESSION));
            if (paper == null) {
                remarks.warn(
                        "%s: The talk is left out, as its paper is %s.",
                        line.place(),
                        submissions.knows(line.key(ExportColumn.SUBMISSION)) ? "not accepted" : "not in the export");
                continue;
            } else if (session.isEmpty() && !line.get(ExportColumn.SESSION).isEmpty()) {
                remarks.warn(
                        "%s: The talk is in session '%s', which is not in the export.",
                        line.place(), line.get(ExportColumn.SESSION));
            }
            String date = line.get(ExportColumn.DATE).isEmpty()
                    ? session.map(Schedule::day).orElse("")
                    : line.get(ExportColumn.DATE);
            add(
                    NameNormaliser.claim("talk-" + paper.key(), taken),
                    EventKind.TALK,
                    paper.title(),
                    line,
                    date,
                    session.map(Event::key).orElse(Programme.WHOLE),
                    List.of(paper.key()));
        }
    }

    void keynotes(Roster people) {
        for (ExportRow line : sheets.apply(ExportTable.KEYNOTES)) {
            String title = TextSanitiser.line(line.get(ExportColumn.TITLE));
            Event talk = add(
                    key("keynote", line),
                    EventKind.TALK,
                    title.isEmpty() ? "Keynote" : title,
                    line,
                    line.get(ExportColumn.DATE),
                    Programme.WHOLE,
                    List.of());
            people.add(line).ifPresent(person -> assembly.add(new Post(person, Role.KEYNOTE_SPEAKER, talk.key())));
        }
    }

    private String key(String prefix, ExportRow line) {
        return NameNormaliser.claim(
                prefix + "-"
                        + (line.key(ExportColumn.ID).isEmpty()
                                ? NameNormaliser.slug(TextSanitiser.line(line.get(ExportColumn.TITLE)))
                                : line.key(ExportColumn.ID)),
                taken);
    }

    private Event add(
            String key, EventKind kind, String title, ExportRow line, String date, String parent, List<String> papers) {
        String start = time(line, date, ExportColumn.START);
        var event = new Event(
                key,
                kind,
                title,
                TextSanitiser.prose(line.get(ExportColumn.DESCRIPTION)),
                start,
                line.get(ExportColumn.END).isEmpty() ? "" : time(line, date, ExportColumn.END),
                TextSanitiser.line(line.get(ExportColumn.LOCATION)),
                "",
                parent.isEmpty() ? List.of() : List.of(parent),
                papers,
                List.of());
        assembly.add(event);
        return event;
    }

    private String time(ExportRow line, String date, ExportColumn column) {
        Optional<String> time = times.read(date, line.get(column));
        if (time.isEmpty() && !(date + line.get(column)).isEmpty()) {
            remarks.warn(
                    "%s: The time '%s' is incomplete, ambiguous or impossible, and is left out. Write it as 2026-05-31 and 14:30.",
                    line.place(), (date + " " + line.get(column)).strip());
        }
        return time.orElse("");
    }

    private static String day(Event event) {
        return StringUtils.substringBefore(event.start(), "T");
    }
}

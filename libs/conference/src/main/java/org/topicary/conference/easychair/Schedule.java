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
import org.topicary.contracts.conference.EventKind;
import org.topicary.formats.table.Header;
import org.topicary.conference.programme.Assembly;
import org.topicary.conference.programme.Clean;
import org.topicary.people.Names;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Article;
import org.topicary.conference.programme.Programme.Event;
import org.topicary.conference.programme.Programme.Post;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.Role;
import org.topicary.conference.programme.Times;

/** The optional tables of sessions, talks and keynotes. */
final class Schedule {
    private final Function<Sheet, List<Line>> sheets;
    private final Assembly assembly;
    private final Remarks remarks;
    private final Times times;
    private final Set<String> taken = new HashSet<>();

    Schedule(Function<Sheet, List<Line>> sheets, Assembly assembly, Remarks remarks) {
        this.sheets = sheets;
        this.assembly = assembly;
        this.remarks = remarks;
        this.times = new Times(Stream.of(Sheet.SESSIONS, Sheet.TALKS, Sheet.KEYNOTES)
                .flatMap(sheet -> sheets.apply(sheet).stream())
                .map(line -> line.get(Column.DATE) + " " + line.get(Column.START))
                .toList());
    }

    /** Gives the days on which there are any. */
    List<String> sessions(Tracks tracks) {
        var days = new ArrayList<String>();
        for (Line line : sheets.apply(Sheet.SESSIONS)) {
            String type = Names.fold(line.get(Column.TYPE)).replace(" ", "");
            EventKind kind = Stream.of(EventKind.values())
                    .filter(each -> each != EventKind.CONFERENCE
                            && type.startsWith(Header.key(each.name()).replace("event", "")))
                    .findFirst()
                    .orElse(EventKind.SESSION);
            Event session = add(
                    key("session", line),
                    kind,
                    Clean.line(line.get(Column.TITLE)),
                    line,
                    line.get(Column.DATE),
                    tracks.of(line),
                    List.of());
            if (!session.start().isEmpty()) {
                days.add(day(session));
            }
        }
        return days;
    }

    /** A talk has its session's day. That of a paper which is not published would give away its title. */
    void talks(Submissions submissions, List<Article> papers) {
        Map<String, Article> byKey = papers.stream().collect(toMap(Article::key, paper -> paper));
        for (Line line : sheets.apply(Sheet.TALKS)) {
            Article paper = byKey.get(line.key(Column.SUBMISSION));
            Optional<Event> session = assembly.event("session-" + line.key(Column.SESSION));
            if (paper == null) {
                remarks.warn(
                        "%s: The talk is left out, as its paper is %s.",
                        line.place(),
                        submissions.knows(line.key(Column.SUBMISSION)) ? "not accepted" : "not in the export");
                continue;
            } else if (session.isEmpty() && !line.get(Column.SESSION).isEmpty()) {
                remarks.warn(
                        "%s: The talk is in session '%s', which is not in the export.",
                        line.place(), line.get(Column.SESSION));
            }
            String date =
                    line.get(Column.DATE).isEmpty() ? session.map(Schedule::day).orElse("") : line.get(Column.DATE);
            add(
                    Names.claim("talk-" + paper.key(), taken),
                    EventKind.TALK,
                    paper.title(),
                    line,
                    date,
                    session.map(Event::key).orElse(Programme.WHOLE),
                    List.of(paper.key()));
        }
    }

    void keynotes(Roster people) {
        for (Line line : sheets.apply(Sheet.KEYNOTES)) {
            String title = Clean.line(line.get(Column.TITLE));
            Event talk = add(
                    key("keynote", line),
                    EventKind.TALK,
                    title.isEmpty() ? "Keynote" : title,
                    line,
                    line.get(Column.DATE),
                    Programme.WHOLE,
                    List.of());
            people.add(line).ifPresent(person -> assembly.add(new Post(person, Role.KEYNOTE_SPEAKER, talk.key())));
        }
    }

    private String key(String prefix, Line line) {
        return Names.claim(
                prefix + "-"
                        + (line.key(Column.ID).isEmpty()
                                ? Names.slug(Clean.line(line.get(Column.TITLE)))
                                : line.key(Column.ID)),
                taken);
    }

    private Event add(
            String key, EventKind kind, String title, Line line, String date, String parent, List<String> papers) {
        String start = time(line, date, Column.START);
        var event = new Event(
                key,
                kind,
                title,
                Clean.prose(line.get(Column.DESCRIPTION)),
                start,
                line.get(Column.END).isEmpty() ? "" : time(line, date, Column.END),
                Clean.line(line.get(Column.LOCATION)),
                "",
                parent.isEmpty() ? List.of() : List.of(parent),
                papers,
                List.of());
        assembly.add(event);
        return event;
    }

    private String time(Line line, String date, Column column) {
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

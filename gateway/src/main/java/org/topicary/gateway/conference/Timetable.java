package org.topicary.gateway.conference;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topicary.contracts.conference.ConferenceEvent;
import org.topicary.contracts.conference.EventKind;

/** A conference's events by day, with the talks beneath their sessions. */
public final class Timetable {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEEE d MMMM yyyy", Locale.ENGLISH);

    public record Day(String heading, List<Slot> slots) {}

    /** The time is the conference's own, as its source gave it. */
    public record Slot(ConferenceEvent event, String time, List<Slot> talks) {}

    private Timetable() {}

    static List<Day> of(List<ConferenceEvent> events) {
        Set<String> sessions = events.stream()
                .filter(event -> event.kind() != EventKind.TRACK && event.kind() != EventKind.TALK)
                .map(ConferenceEvent::id)
                .collect(toSet());
        Map<String, List<ConferenceEvent>> bySession = events.stream()
                .collect(groupingBy(event -> event.parents().stream()
                        .filter(parent -> event.kind() == EventKind.TALK && sessions.contains(parent))
                        .findFirst()
                        .orElse("")));
        Map<String, List<Slot>> days = bySession.getOrDefault("", List.of()).stream()
                .map(event -> slot(event, bySession))
                .collect(groupingBy(slot -> heading(slot.event), LinkedHashMap::new, Collectors.toList()));
        return days.entrySet().stream()
                .map(day -> new Day(day.getKey(), day.getValue()))
                .toList();
    }

    private static Slot slot(ConferenceEvent event, Map<String, List<ConferenceEvent>> bySession) {
        String time = Stream.of(event.start(), event.end())
                .filter(moment -> moment != null && moment.contains("T"))
                .map(moment -> String.valueOf(moment).replaceFirst(".*T(.{5}).*", "$1"))
                .collect(joining("–"));
        return new Slot(
                event,
                time,
                bySession.getOrDefault(event.id(), List.of()).stream()
                        .map(talk -> slot(talk, bySession))
                        .toList());
    }

    private static String heading(ConferenceEvent event) {
        String start = event.start();
        return start != null
                ? DAY.format(LocalDate.parse(start.replaceFirst("T.*", "")))
                : event.kind() == EventKind.TRACK ? "Tracks" : "Without a date";
    }
}

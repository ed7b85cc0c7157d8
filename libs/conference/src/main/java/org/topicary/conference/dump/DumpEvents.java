package org.topicary.conference.dump;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Value;
import org.topicary.conference.programme.DateTimeParser;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.Programme.Event;
import org.topicary.conference.programme.Remarks;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.EventKind;
import org.topicary.formats.table.Header;
import org.topicary.scheme.Iris;

/**
 * The events of a dump, and which of them is the conference. Dumps often spell one event's IRI in several ways, so a
 * reference to something undescribed goes to the one event whose IRI has the same words.
 */
final class DumpEvents {
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+");

    private final DumpStatements dump;
    private final Remarks remarks;
    private final Map<Value, EventKind> kinds = new LinkedHashMap<>();
    private final Map<Set<String>, List<Value>> byWords;
    private final Optional<Value> conference;
    private final Map<Value, String> keys;
    private final DateTimeParser times = new DateTimeParser(List.of());

    DumpEvents(DumpStatements dump, Remarks remarks) {
        this.dump = dump;
        this.remarks = remarks;
        Stream.of(DumpProperty.TYPE, DumpProperty.SUB_EVENT_OF)
                .flatMap(property -> dump.subjects(property).stream())
                .distinct()
                .forEach(node -> kind(node).ifPresent(kind -> kinds.put(node, kind)));
        this.byWords = kinds.keySet().stream().collect(groupingBy(DumpEvents::words));
        var references = new HashMap<Value, Integer>();
        Stream.of(DumpProperty.DURING, DumpProperty.SUB_EVENT_OF)
                .forEach(property -> dump.subjects(property).stream()
                        .flatMap(subject -> dump.all(subject, property).stream())
                        .flatMap(node -> resolve(node).stream())
                        .forEach(event -> references.merge(event, 1, Integer::sum)));
        this.conference = kinds.keySet().stream()
                .filter(event -> Set.of(
                                EventKind.CONFERENCE,
                                EventKind.WORKSHOP,
                                EventKind.ORGANISED_EVENT,
                                EventKind.ACADEMIC_EVENT)
                        .contains(kinds.get(event)))
                .filter(event -> references.containsKey(event)
                        || kinds.size() == 1
                        || kinds.get(event) == EventKind.CONFERENCE
                        || kinds.get(event) == EventKind.WORKSHOP)
                .max(comparing((Value event) -> references.getOrDefault(event, 0)
                                + dump.all(event, DumpProperty.DOCUMENT).size())
                        .thenComparing(event -> kinds.get(event) == EventKind.WORKSHOP));
        // The conference that a workshop belongs to is no part of the workshop.
        Set<Value> above = conference.map(event -> Set.copyOf(parents(event))).orElse(Set.of());
        this.keys = DumpNodes.keys(
                kinds.keySet().stream()
                        .filter(event -> !isConference(event) && !above.contains(event))
                        .toList(),
                this::title);
    }

    /** That of the conference, unless the node is one of its parts. */
    String key(Value node) {
        return resolve(node).map(keys::get).orElse(Programme.WHOLE);
    }

    EventKind kindOf(Value node) {
        return resolve(node).filter(keys::containsKey).map(kinds::get).orElse(EventKind.CONFERENCE);
    }

    Event conference() {
        return conference
                .map(node -> {
                    boolean workshop = kinds.get(node) == EventKind.WORKSHOP
                            || DumpNodes.sameAs(node, dump).stream().anyMatch(iri -> iri.contains("/workshop/"));
                    return event(
                            node,
                            Programme.WHOLE,
                            workshop ? EventKind.WORKSHOP : EventKind.CONFERENCE,
                            title(node),
                            List.of(),
                            List.of());
                })
                .orElse(Event.of(Programme.WHOLE, EventKind.CONFERENCE, ""));
    }

    /** Its stated series, or else its acronym, which may have a year in it. */
    String series() {
        return conference
                .map(node -> dump.first(node, DumpProperty.SERIES)
                        .map(series -> dump.line(series, DumpProperty.LABEL, DumpProperty.NAME))
                        .orElse(dump.line(node, DumpProperty.ACRONYM)))
                .orElse("");
    }

    /** The parts of the conference. A talk without a title has that of its paper. */
    List<Event> parts(Map<Value, Programme.Article> papers) {
        var parentsOf = new HashMap<String, List<String>>();
        var events = new ArrayList<Event>();
        keys.forEach((node, key) -> {
            List<Programme.Article> presented = dump.all(node, DumpProperty.DOCUMENT).stream()
                    .filter(papers::containsKey)
                    .map(papers::get)
                    .toList();
            List<String> parents = parents(node).stream()
                    .map(this::key)
                    .distinct()
                    .filter(parent -> !parent.isEmpty() && !isWithin(parent, key, parentsOf))
                    .toList();
            parentsOf.put(key, parents);
            EventKind stated = requireNonNull(kinds.get(node));
            EventKind kind = stated == EventKind.ORGANISED_EVENT && presented.size() == 1 ? EventKind.TALK : stated;
            String title = title(node).isEmpty() && presented.size() == 1
                    ? presented.get(0).title()
                    : title(node);
            events.add(event(
                    node,
                    key,
                    kind,
                    title,
                    parents,
                    presented.stream().map(Programme.Article::key).toList()));
        });
        return events;
    }

    private boolean isConference(Value event) {
        return conference
                .filter(main -> main.equals(event)
                        || (kinds.get(event) == EventKind.CONFERENCE
                                && title(event).isEmpty()))
                .isPresent();
    }

    /** Keeps a cycle of sub-events from being closed. */
    private static boolean isWithin(String event, String other, Map<String, List<String>> parentsOf) {
        var seen = new HashSet<>(Set.of(event));
        var open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            parentsOf.getOrDefault(open.pop(), List.of()).stream()
                    .filter(seen::add)
                    .forEach(open::add);
        }
        return seen.contains(other);
    }

    private List<Value> parents(Value event) {
        return dump.all(event, DumpProperty.SUB_EVENT_OF).stream()
                .flatMap(parent -> {
                    Optional<Value> known = resolve(parent);
                    if (known.isEmpty()) {
                        remarks.info("The event <%s> is referred to but not described, and is left out.", parent);
                    }
                    return known.stream();
                })
                .toList();
    }

    private Event event(
            Value node, String key, EventKind kind, String title, List<String> parents, List<String> papers) {
        String location = dump.all(node, DumpProperty.LOCATION).stream()
                .map(place -> place.isLiteral()
                        ? TextSanitiser.line(place.stringValue())
                        : dump.line(place, DumpProperty.LABEL, DumpProperty.NAME))
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(joining(", "));
        return new Event(
                key,
                kind,
                title,
                dump.text(node, DumpProperty.DESCRIPTION, DumpProperty.ABSTRACT),
                time(node, DumpProperty.START),
                time(node, DumpProperty.END),
                location,
                dump.cleaned(node, DumpProperty.HOMEPAGE, TextSanitiser::url),
                parents,
                papers,
                DumpNodes.sameAs(node, dump));
    }

    private String time(Value event, DumpProperty property) {
        String text = dump.line(event, property);
        Optional<String> time = times.read(text, "");
        if (time.isEmpty() && !text.isEmpty()) {
            remarks.warn("The time '%s' of <%s> is ambiguous or impossible, and is left out.", text, event);
        }
        return time.orElse("");
    }

    private String title(Value event) {
        return dump.line(event, DumpProperty.LABEL, DumpProperty.TITLE, DumpProperty.NAME, DumpProperty.ACRONYM);
    }

    private Optional<Value> resolve(Value node) {
        List<Value> alike = kinds.containsKey(node) ? List.of(node) : byWords.getOrDefault(words(node), List.of());
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** The most specific of its classes. Talks often have none, and are known by their papers. */
    private Optional<EventKind> kind(Value node) {
        Set<String> types = dump.types(node);
        return Stream.of(EventKind.values())
                .filter(kind ->
                        types.contains(Header.key(kind.name())) || types.contains(Header.key(kind.name()) + "event"))
                .findFirst()
                .or(() -> types.stream().anyMatch(type -> type.endsWith("event") && !type.contains("during"))
                                || (!dump.all(node, DumpProperty.SUB_EVENT_OF).isEmpty()
                                        && !(title(node).isEmpty()
                                                && dump.all(node, DumpProperty.DOCUMENT)
                                                        .isEmpty()))
                        ? Optional.of(EventKind.ORGANISED_EVENT)
                        : Optional.empty());
    }

    /** Those of the last segment or, where that is a mere number, of the whole IRI. */
    private static Set<String> words(Value node) {
        String last = Iris.slug(node.stringValue());
        return WORD.matcher((last.matches("\\d*") ? node.stringValue() : last).toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(toSet());
    }
}

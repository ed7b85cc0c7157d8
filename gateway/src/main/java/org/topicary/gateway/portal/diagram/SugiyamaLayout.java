package org.topicary.gateway.portal.diagram;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.scheme.TopicName;

/**
 * Sorts a small graph into rows, after Sugiyama, Tagawa and Toda (1981). A link that closes a cycle leads upwards. A
 * link that spans rows gets a slot in each, so that it passes behind no topic. Each row is ordered by where its
 * neighbours are, which undoes most crossings.
 */
final class SugiyamaLayout {
    private static final int SWEEPS = 4;

    private final Map<TopicName, Slot> slots = new LinkedHashMap<>();
    private final Map<Link, List<Slot>> routes = new HashMap<>();
    private final List<List<Slot>> rows = new ArrayList<>();

    record Link(TopicName parent, TopicName child) {}

    /** A place in a row: a topic's, or one that a link passes through. */
    static final class Slot {
        final @Nullable TopicName topic;
        int row;
        private final List<Slot> above = new ArrayList<>();
        private final List<Slot> below = new ArrayList<>();
        private double position;

        Slot(@Nullable TopicName topic, int row) {
            this.topic = topic;
            this.row = row;
        }
    }

    SugiyamaLayout(Collection<TopicName> topics, Collection<Link> links) {
        topics.forEach(topic -> slots.put(topic, new Slot(topic, 0)));
        assignRows(links);
        slots.values().forEach(this::place);
        links.forEach(this::thread);
        rows.forEach(SugiyamaLayout::number);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = rows.size() - 1; i >= 0; i--) {
                order(rows.get(i), slot -> slot.below);
            }
            rows.forEach(row -> order(row, slot -> slot.above));
        }
    }

    List<List<Slot>> rows() {
        return rows;
    }

    /** From the parent to the child, with a slot in every row between them. */
    List<Slot> route(Link link) {
        return requireNonNull(routes.get(link));
    }

    private void assignRows(Collection<Link> links) {
        var order = new ArrayList<TopicName>();
        var seen = new HashSet<TopicName>();
        slots.keySet().forEach(topic -> addAfterItsParents(topic, links, seen, order));
        for (TopicName topic : order) {
            slot(topic).row = neighbours(topic, links)
                    .filter(other -> order.indexOf(other) < order.indexOf(topic))
                    .mapToInt(other -> slot(other).row + 1)
                    .max()
                    .orElse(0);
        }
        // A topic with nothing above it moves down to just above its nearest child.
        order.stream()
                .filter(topic -> slot(topic).row == 0)
                .toList()
                .forEach(topic -> slot(topic).row = neighbours(topic, links)
                        .mapToInt(other -> slot(other).row - 1)
                        .min()
                        .orElse(0));
    }

    private static void addAfterItsParents(
            TopicName topic, Collection<Link> links, Set<TopicName> seen, List<TopicName> order) {
        if (seen.add(topic)) {
            links.stream()
                    .filter(link -> link.child.equals(topic))
                    .forEach(link -> addAfterItsParents(link.parent, links, seen, order));
            order.add(topic);
        }
    }

    private static Stream<TopicName> neighbours(TopicName topic, Collection<Link> links) {
        return links.stream()
                .filter(link -> link.parent.equals(topic) || link.child.equals(topic))
                .map(link -> link.parent.equals(topic) ? link.child : link.parent);
    }

    private void thread(Link link) {
        Slot last = slot(link.parent);
        Slot child = slot(link.child);
        int step = Integer.signum(child.row - last.row);
        var route = new ArrayList<>(List.of(last));
        while (last.row != child.row) {
            Slot next = last.row + step == child.row ? child : place(new Slot(null, last.row + step));
            (step > 0 ? last.below : last.above).add(next);
            (step > 0 ? next.above : next.below).add(last);
            route.add(next);
            last = next;
        }
        routes.put(link, route);
    }

    private Slot place(Slot slot) {
        while (rows.size() <= slot.row) {
            rows.add(new ArrayList<>());
        }
        rows.get(slot.row).add(slot);
        return slot;
    }

    private static void order(List<Slot> row, Function<Slot, List<Slot>> neighbours) {
        row.sort(comparingDouble(slot -> neighbours.apply(slot).stream()
                .mapToDouble(other -> other.position)
                .average()
                .orElse(slot.position)));
        number(row);
    }

    /** Rows are centred, so positions count from the middle. */
    private static void number(List<Slot> row) {
        for (int i = 0; i < row.size(); i++) {
            row.get(i).position = i - (row.size() - 1) / 2.0;
        }
    }

    private Slot slot(TopicName topic) {
        return requireNonNull(slots.get(topic));
    }
}

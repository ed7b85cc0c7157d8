package org.topicary.gateway.portal.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.diagram.Diagram.Arrow;
import org.topicary.gateway.portal.diagram.Diagram.Box;
import org.topicary.gateway.portal.diagram.Diagram.Emphasis;
import org.topicary.gateway.portal.diagram.SugiyamaLayout.Link;
import org.topicary.gateway.portal.diagram.SugiyamaLayout.Slot;

/** Gathers topics and links, and gives them their places in a {@link Diagram}. */
public final class DiagramBuilder {
    private static final int GAP = 14;
    private static final int ROW = Diagram.BOX_HEIGHT + 38;
    private static final int HEAD = 7;
    private static final int MARGIN = 4;
    private static final int LINE_LENGTH = 21;
    /** Keeps the links that lead upwards off those that lead down. */
    private static final int ASIDE = 28;

    private final Set<TopicName> topics = new LinkedHashSet<>();
    private final Set<TopicName> marked = new HashSet<>();
    private final Map<Link, Emphasis> links = new LinkedHashMap<>();
    private final Set<Link> climbed = new HashSet<>();

    private record Point(int x, int y) {}

    public void mark(TopicName topic) {
        topics.add(topic);
        marked.add(topic);
    }

    /** A step of a walk, which is laid out downwards whether it leads to a child or to a parent. */
    public void step(TopicName from, TopicName to, boolean toParent) {
        link(from, to);
        if (toParent) {
            climbed.add(new Link(from, to));
        }
    }

    /** The parent is laid out above its child. */
    public void link(TopicName parent, TopicName child) {
        link(parent, child, links.getOrDefault(new Link(parent, child), Emphasis.NONE));
    }

    /** A topic's link to itself is not drawn. */
    public void link(TopicName parent, TopicName child, Emphasis emphasis) {
        topics.add(parent);
        topics.add(child);
        if (!parent.equals(child)) {
            links.put(new Link(parent, child), emphasis);
        }
    }

    public Diagram draw() {
        var layers = new SugiyamaLayout(topics, links.keySet());
        int width = layers.rows().stream().mapToInt(DiagramBuilder::width).max().orElse(0) + 2 * MARGIN;
        var middles = new HashMap<Slot, Integer>();
        var boxes = new ArrayList<Box>();
        for (List<Slot> row : layers.rows()) {
            int x = (width - width(row)) / 2;
            for (Slot slot : row) {
                middles.put(slot, x + width(slot) / 2);
                if (slot.topic != null) {
                    boxes.add(
                            new Box(slot.topic, x, top(slot), lines(slot.topic.label()), marked.contains(slot.topic)));
                }
                x += width(slot) + GAP;
            }
        }
        List<Arrow> arrows = links.entrySet().stream()
                .map(link -> arrow(
                        points(layers.route(link.getKey()), climbed.contains(link.getKey()), middles), link.getValue()))
                .toList();
        return new Diagram(width, (layers.rows().size() - 1) * ROW + Diagram.BOX_HEIGHT + 2 * MARGIN, boxes, arrows);
    }

    /** Where the link leaves each row and enters the next, from the parent on. */
    private static List<Point> points(List<Slot> laidOut, boolean climbed, Map<Slot, Integer> middles) {
        var route = new ArrayList<>(laidOut);
        if (climbed) {
            Collections.reverse(route);
        }
        boolean down = route.get(0).row < route.get(1).row;
        ToIntFunction<Slot> x = slot -> requireNonNull(middles.get(slot)) + (down || slot.topic == null ? 0 : ASIDE);
        var points = new ArrayList<Point>();
        for (int i = 1; i < route.size(); i++) {
            points.add(
                    new Point(x.applyAsInt(route.get(i - 1)), top(route.get(i - 1)) + (down ? Diagram.BOX_HEIGHT : 0)));
            points.add(new Point(x.applyAsInt(route.get(i)), top(route.get(i)) + (down ? 0 : Diagram.BOX_HEIGHT)));
        }
        return points;
    }

    /** It curves between the rows, and passes straight through the slots that are kept free for it. */
    private static Arrow arrow(List<Point> points, Emphasis emphasis) {
        int head = Integer.signum(points.get(1).y - points.get(0).y) * HEAD;
        var line = new StringBuilder();
        for (int i = 0; i < points.size(); i += 2) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            int end = to.y - head;
            int bend = (from.y + end) / 2;
            line.append(String.format(
                    Locale.ROOT,
                    "%s%d %d C%d %d %d %d %d %d V%d",
                    i == 0 ? "M" : " L",
                    from.x,
                    from.y,
                    from.x,
                    bend,
                    to.x,
                    bend,
                    to.x,
                    end,
                    to.y));
        }
        Point tip = points.get(points.size() - 1);
        return new Arrow(
                line.toString(), String.format(Locale.ROOT, "M%d %d l-4 %d h8 z", tip.x, tip.y, -head), emphasis);
    }

    private static List<String> lines(String label) {
        if (label.length() <= LINE_LENGTH) {
            return List.of(label);
        }
        int space = label.lastIndexOf(' ', LINE_LENGTH);
        int end = space > 0 ? space : LINE_LENGTH;
        String rest = label.substring(end).strip();
        return List.of(
                label.substring(0, end),
                rest.length() <= LINE_LENGTH ? rest : rest.substring(0, LINE_LENGTH - 1) + "…");
    }

    private static int top(Slot slot) {
        return MARGIN + slot.row * ROW;
    }

    private static int width(List<Slot> row) {
        return row.stream().mapToInt(slot -> width(slot) + GAP).sum() - GAP;
    }

    private static int width(Slot slot) {
        return slot.topic == null ? GAP : Diagram.BOX_WIDTH;
    }
}

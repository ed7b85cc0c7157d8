package org.topicary.gateway.portal.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.topicary.contracts.scheme.TopicName;
import org.topicary.gateway.portal.diagram.Diagram.Arrow;
import org.topicary.gateway.portal.diagram.Diagram.Box;
import org.topicary.gateway.portal.diagram.Diagram.Emphasis;
import org.topicary.gateway.portal.diagram.Layers.Link;
import org.topicary.gateway.portal.diagram.Layers.Slot;

/** Gathers topics and links, and gives them their places in a {@link Diagram}. */
public final class Sketch {
    private static final int GAP = 14;
    private static final int ROW = Diagram.BOX_HEIGHT + 32;
    private static final int MARGIN = 4;
    private static final int LINE_LENGTH = 21;
    /** Keeps a link that leads upwards off one that leads down between the same topics. */
    private static final int ASIDE = 28;

    private final Set<TopicName> topics = new LinkedHashSet<>();
    private final Set<TopicName> marked = new HashSet<>();
    private final Map<Link, Emphasis> links = new LinkedHashMap<>();

    public void mark(TopicName topic) {
        topics.add(topic);
        marked.add(topic);
    }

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
        var layers = new Layers(topics, links.keySet());
        int width = layers.rows().stream().mapToInt(Sketch::width).max().orElse(0) + 2 * MARGIN;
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
                .map(link -> new Arrow(path(layers.route(link.getKey()), middles), link.getValue()))
                .toList();
        return new Diagram(width, (layers.rows().size() - 1) * ROW + Diagram.BOX_HEIGHT + 2 * MARGIN, boxes, arrows);
    }

    /** It curves between the rows, and passes straight through the slots that are kept free for it. */
    private static String path(List<Slot> route, Map<Slot, Integer> middles) {
        boolean down = route.get(0).row < route.get(1).row;
        var path = new StringBuilder();
        for (int i = 1; i < route.size(); i++) {
            Slot from = route.get(i - 1);
            Slot to = route.get(i);
            int fromX = requireNonNull(middles.get(from)) + (down || from.topic == null ? 0 : ASIDE);
            int toX = requireNonNull(middles.get(to)) + (down || to.topic == null ? 0 : ASIDE);
            int fromY = top(from) + (down ? Diagram.BOX_HEIGHT : 0);
            int toY = top(to) + (down ? 0 : Diagram.BOX_HEIGHT);
            int bend = (fromY + toY) / 2;
            path.append(String.format(
                    Locale.ROOT,
                    "%s%d %d C%d %d %d %d %d %d",
                    i == 1 ? "M" : " L",
                    fromX,
                    fromY,
                    fromX,
                    bend,
                    toX,
                    bend,
                    toX,
                    toY));
        }
        return path.toString();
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

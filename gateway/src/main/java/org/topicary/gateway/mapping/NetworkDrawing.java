package org.topicary.gateway.mapping;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.topicary.contracts.mapping.LinkEnd;
import org.topicary.contracts.mapping.TopLink;

/** Top classes in two columns, and a band between two of them that is as wide as their links are strong. */
public record NetworkDrawing(int height, List<Node> sources, List<Node> targets, List<Band> bands) {
    private static final int LEFT = 330;
    private static final int RIGHT = 730;
    private static final int ROW = 30;
    private static final double WIDEST = 18;
    private static final int LONGEST_LABEL = 38;
    private static final int SWEEPS = 4;

    public record Node(LinkEnd topic, String shortLabel, int x, int y) {}

    public record Band(TopLink link, String path, String width) {}

    /** The links come strongest first. Each column is sorted by where its links lead, which undoes most crossings. */
    static NetworkDrawing of(List<TopLink> links) {
        List<LinkEnd> left = links.stream().map(TopLink::source).distinct().toList();
        List<LinkEnd> right = List.of();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            right = sorted(links, TopLink::target, TopLink::source, left);
            left = sorted(links, TopLink::source, TopLink::target, right);
        }
        int height = ROW * Math.max(left.size(), right.size());
        Map<LinkEnd, Node> sources = column(left, LEFT, height);
        Map<LinkEnd, Node> targets = column(right, RIGHT, height);
        double strongest = links.stream().mapToDouble(TopLink::strength).reduce(Double.MIN_NORMAL, Math::max);
        return new NetworkDrawing(
                height,
                List.copyOf(sources.values()),
                List.copyOf(targets.values()),
                links.stream()
                        .map(link -> band(
                                link,
                                requireNonNull(sources.get(link.source())),
                                requireNonNull(targets.get(link.target())),
                                strongest))
                        .toList());
    }

    private static List<LinkEnd> sorted(
            List<TopLink> links,
            Function<TopLink, LinkEnd> own,
            Function<TopLink, LinkEnd> other,
            List<LinkEnd> opposite) {
        ToDoubleFunction<LinkEnd> centre = end -> {
            List<TopLink> its =
                    links.stream().filter(link -> own.apply(link).equals(end)).toList();
            return its.stream()
                            .mapToDouble(link -> link.strength() * opposite.indexOf(other.apply(link)))
                            .sum()
                    / its.stream().mapToDouble(TopLink::strength).sum();
        };
        return links.stream()
                .map(own)
                .distinct()
                .sorted(comparingDouble(centre))
                .toList();
    }

    private static Map<LinkEnd, Node> column(List<LinkEnd> ends, int x, int height) {
        var nodes = new LinkedHashMap<LinkEnd, Node>();
        for (LinkEnd end : ends) {
            String label = end.label();
            String shown = label.codePointCount(0, label.length()) > LONGEST_LABEL
                    ? label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…"
                    : label;
            nodes.put(end, new Node(end, shown, x, (2 * nodes.size() + 1) * height / (2 * ends.size())));
        }
        return nodes;
    }

    private static Band band(TopLink link, Node from, Node to, double strongest) {
        int middle = (LEFT + RIGHT) / 2;
        return new Band(
                link,
                String.format(
                        Locale.ROOT,
                        "M%d %dC%d %d %d %d %d %d",
                        from.x,
                        from.y,
                        middle,
                        from.y,
                        middle,
                        to.y,
                        to.x,
                        to.y),
                String.format(Locale.ROOT, "%.1f", 1 + WIDEST * link.strength() / strongest));
    }
}

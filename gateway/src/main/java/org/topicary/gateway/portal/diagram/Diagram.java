package org.topicary.gateway.portal.diagram;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/** A part of a hierarchy, laid out with parents above their children. Lengths are CSS pixels. */
public record Diagram(int width, int height, List<Box> boxes, List<Arrow> arrows) {
    public static final int BOX_WIDTH = 148;
    public static final int BOX_HEIGHT = 42;

    /** What a link is to the reader. */
    public enum Emphasis {
        NONE,
        QUESTIONED,
        PROPOSED
    }

    /** A topic, by its upper left corner, with its label in one or two lines. */
    public record Box(TopicName topic, int x, int y, List<String> lines, boolean marked) {}

    /** A link from a parent to its child, as the data of an SVG path. */
    public record Arrow(String path, Emphasis emphasis) {}
}

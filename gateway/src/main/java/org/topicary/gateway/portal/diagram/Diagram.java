package org.topicary.gateway.portal.diagram;

import java.util.List;
import org.topicary.contracts.scheme.TopicName;

/** A part of a hierarchy, laid out in rows. Lengths are CSS pixels. */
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

    /** A link from a parent to its child. Its line and its head are the data of SVG paths. */
    public record Arrow(String line, String head, Emphasis emphasis) {}
}

package org.hearsay.bridge;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Node;

/** All that we change about a graph's looks, and the way back. Whoever paints holds this object's monitor. */
final class Canvas {
    /** A colour alone is lost among a thousand nodes, so a marked node also grows. */
    private static final float MARK_GROWTH = 2;

    private final Colours<Node> nodes = new Colours<>();
    private final Colours<Edge> edges = new Colours<>();
    private final Map<Node, Float> sizesUnmarked = new LinkedHashMap<>();

    Colours<Node> nodes() {
        return nodes;
    }

    Colours<Edge> edges() {
        return edges;
    }

    void mark(Node node, Color colour) {
        nodes.paint(node, colour);
        if (sizesUnmarked.putIfAbsent(node, node.size()) == null) {
            node.setSize(node.size() * MARK_GROWTH);
        }
    }

    /** The marked nodes and their own sizes. */
    Map<Node, Float> marks() {
        return sizesUnmarked;
    }

    /** Gives the marked nodes the user's looks again, and returns them. */
    Set<Node> unmark() {
        Set<Node> marked = Set.copyOf(sizesUnmarked.keySet());
        sizesUnmarked.forEach((node, size) -> {
            nodes.restore(node);
            if (Float.compare(node.size(), size * MARK_GROWTH) == 0) {
                node.setSize(size);
            }
        });
        sizesUnmarked.clear();
        return marked;
    }

    void restore() {
        unmark();
        nodes.restoreAll();
        edges.restoreAll();
    }
}

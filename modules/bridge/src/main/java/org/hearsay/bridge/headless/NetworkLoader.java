package org.hearsay.bridge.headless;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gephi.graph.api.Configuration;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.TimeFormat;
import org.gephi.graph.api.TimeRepresentation;
import org.gephi.graph.api.types.IntervalSet;
import org.gephi.graph.api.types.TimestampDoubleMap;
import org.gephi.graph.api.types.TimestampIntegerMap;
import org.gephi.graph.api.types.TimestampSet;
import org.hearsay.Work;
import org.hearsay.network.Edges;
import org.hearsay.network.Network;
import org.hearsay.network.Timing;

/**
 * Puts a network into an empty workspace as the importer would: the edges of one pair become one edge, with the sum of
 * their weights and all their times.
 */
final class NetworkLoader {
    private final Network network;
    private final Edges edges;
    private final GraphModel model;
    private final double ticksPerUnit;

    private NetworkLoader(Network network, GraphModel model) {
        this.network = network;
        this.model = model;
        edges = network.edges();
        ticksPerUnit = network.hasCalendarTime() ? 1000 : 1;
    }

    static void load(Network network, GraphModel model, Work work) {
        if (network.timing() == Timing.CONTACTS) {
            // Gephi 0.11 no longer allows this, but the command line brings its own Toolkit.
            Configuration configuration = model.getConfiguration();
            configuration.setTimeRepresentation(TimeRepresentation.TIMESTAMP);
            model.setConfiguration(configuration);
        }
        model.setTimeFormat(network.hasCalendarTime() ? TimeFormat.DATETIME : TimeFormat.DOUBLE);
        NetworkLoader loader = new NetworkLoader(network, model);
        loader.addEdges(loader.addNodes(), work);
    }

    private Node[] addNodes() {
        Node[] nodes = new Node[network.nodeCount()];
        for (int number = 0; number < nodes.length; number++) {
            nodes[number] = model.factory().newNode(network.id(number));
            nodes[number].setLabel(network.label(number));
            nodes[number].setSize(10);
        }
        model.getGraph().addAllNodes(Arrays.asList(nodes));
        return nodes;
    }

    private void addEdges(Node[] nodes, Work work) {
        int[] order = IntStream.range(0, edges.count())
                .boxed()
                .sorted(Comparator.comparingLong(this::pair))
                .mapToInt(Integer::intValue)
                .toArray();
        Graph graph = model.getGraph();
        int from = 0;
        while (from < order.length) {
            work.progress("Loading the graph into Gephi", (double) from / order.length);
            int first = order[from];
            int to = from + 1;
            while (to < order.length && pair(order[to]) == pair(first)) {
                to++;
            }
            int[] merged = Arrays.copyOfRange(order, from, to);
            double weight = Arrays.stream(merged).mapToDouble(edges::weight).sum();
            Node source = nodes[edges.source(first)];
            Edge edge = model.factory().newEdge(source, nodes[edges.target(first)], 0, weight, edges.isDirected(first));
            edge.setAlpha(0); // as on import: it takes its nodes' colour
            if (network.timing() == Timing.CONTACTS) {
                stamp(edge, merged);
            } else if (network.timing() == Timing.INTERVALS) {
                span(edge, merged);
            }
            graph.addEdge(edge);
            from = to;
        }
    }

    /** The same for edges that merge, and no others. */
    private long pair(int edge) {
        int source = edges.source(edge);
        int target = edges.target(edge);
        return edges.isDirected(edge)
                ? (long) source << 32 | target
                : ~((long) Math.min(source, target) << 32 | Math.max(source, target));
    }

    private void stamp(Edge edge, int[] contacts) {
        SortedMap<Double, Integer> counts = new TreeMap<>();
        SortedMap<Double, Double> weights = new TreeMap<>();
        for (int contact : contacts) {
            if (Double.isFinite(edges.start(contact))) {
                counts.merge(edges.start(contact) * ticksPerUnit, 1, Integer::sum);
                weights.merge(edges.start(contact) * ticksPerUnit, edges.weight(contact), Double::sum);
            }
        }
        if (counts.isEmpty()) {
            return;
        }
        double[] times = counts.keySet().stream().mapToDouble(time -> time).toArray();
        edge.setAttribute("timeset", new TimestampSet(times));
        if (times.length < contacts.length) {
            int[] values = counts.values().stream().mapToInt(count -> count).toArray();
            set(edge, "contacts", new TimestampIntegerMap(times, values));
        }
        if (edges.anyWeighted()) {
            double[] values = weights.values().stream().mapToDouble(sum -> sum).toArray();
            set(edge, "contact_weight", new TimestampDoubleMap(times, values));
        }
    }

    /** Gephi refuses intervals that overlap, so those are joined. The edge gets their mean weight. */
    private void span(Edge edge, int[] intervals) {
        double[] ends = new double[2 * intervals.length];
        int size = 0;
        Integer[] byStart = Arrays.stream(intervals).boxed().toArray(Integer[]::new);
        Arrays.sort(byStart, Comparator.comparingDouble(edges::start));
        for (int interval : byStart) {
            if (size == 0 || edges.start(interval) * ticksPerUnit > ends[size - 1]) {
                ends[size++] = edges.start(interval) * ticksPerUnit;
                ends[size++] = Double.NEGATIVE_INFINITY;
            }
            ends[size - 1] = Math.max(ends[size - 1], edges.end(interval) * ticksPerUnit);
        }
        if (Double.isFinite(ends[0]) || Double.isFinite(ends[1])) {
            edge.setAttribute("timeset", new IntervalSet(Arrays.copyOf(ends, size)));
        }
        edge.setWeight(edge.getWeight() / intervals.length);
    }

    private void set(Edge edge, String columnId, Object value) {
        if (!model.getEdgeTable().hasColumn(columnId)) {
            model.getEdgeTable().addColumn(columnId, value.getClass());
        }
        edge.setAttribute(columnId, value);
    }
}

package org.hearsay.bridge.headless;

import java.awt.Color;
import java.util.stream.IntStream;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Node;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.Report;
import org.gephi.project.api.Workspace;
import org.hearsay.Work;
import org.hearsay.bridge.graph.GephiWorkspaces;
import org.hearsay.bridge.importing.EdgeDrafts;
import org.hearsay.network.Edges;
import org.hearsay.network.Links;
import org.hearsay.network.Network;
import org.hearsay.network.Timing;

/** Makes a workspace that holds a network as Gephi would had it imported the network's file. */
final class NetworkWorkspace {
    private static final String STAGE = "Loading the graph into Gephi";
    private static final int EDGES_PER_REPORT = 1 << 12;
    /** Gephi's mark for an edge, or a label, without a colour of its own. */
    private static final Color NO_COLOUR = new Color(0, true);

    private NetworkWorkspace() {}

    /** Edges without times, and of one kind, skip Gephi's importer, which would triple their time and memory. */
    static Workspace of(Network network, Work work) {
        Edges edges = network.edges();
        boolean plain = network.timing() == Timing.NONE
                && IntStream.range(0, edges.count()).allMatch(i -> edges.isDirected(i) == edges.anyDirected());
        Workspace workspace = imported(network, plain ? 0 : edges.count(), plain ? work.part(0, 0.2) : work);
        if (plain) {
            GraphModel model = GephiWorkspaces.model(workspace);
            addEdges(network, model, work.part(0.2, 1));
        }
        return workspace;
    }

    /** Imports all nodes, and the first so many edges. */
    static Workspace imported(Network network, int edgeCount, Work work) {
        work.progress(STAGE, 0);
        Container container = QuietToolkit.service(Container.Factory.class).newContainer();
        container.setReport(new Report());
        container.getLoader().setAutoScale(false);
        Edges edges = network.edges();
        EdgeDrafts drafts = new EdgeDrafts(container.getLoader(), edges.anyWeighted());
        drafts.begin(network.timing(), network.hasCalendarTime());
        for (int node = 0; node < network.nodeCount(); node++) {
            drafts.label(drafts.node(network.id(node)), network.label(node));
        }
        for (int i = 0; i < edgeCount; i++) {
            report(i, 2L * edgeCount, work);
            drafts.edge(
                    edges.source(i),
                    edges.target(i),
                    edges.isDirected(i),
                    edges.weight(i),
                    edges.start(i),
                    edges.end(i));
        }
        drafts.finish(work);
        return QuietToolkit.newProjectOf(container);
    }

    /** In the order of their numbers. */
    static Node[] nodesOf(Network network, Graph graph) {
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> graph.getNode(network.id(node)))
                .toArray(Node[]::new);
    }

    /** The rows of a pair make one edge, which weighs their total. */
    private static void addEdges(Network network, GraphModel model, Work work) {
        Graph graph = model.getGraph();
        Node[] nodes = nodesOf(network, graph);
        Edges edges = network.edges();
        boolean directed = edges.anyDirected();
        Links links = network.links(directed, false);
        Edge[] made = new Edge[links.endCount()];
        int count = 0;
        for (int i = 0; i < edges.count(); i++) {
            report(i, edges.count(), work);
            int source = edges.source(i);
            int target = edges.target(i);
            int link = directed || source < target ? links.find(source, target) : links.find(target, source);
            if (made[link] != null) {
                made[link].setWeight(made[link].getWeight() + edges.weight(i));
                continue;
            }
            made[link] = model.factory()
                    .newEdge(Integer.toString(count++), nodes[source], nodes[target], 0, edges.weight(i), directed);
            made[link].setColor(NO_COLOUR);
            made[link].getTextProperties().setColor(NO_COLOUR);
            graph.addEdge(made[link]);
        }
    }

    private static void report(int done, long all, Work work) {
        if (done % EDGES_PER_REPORT == 0) {
            work.progress(STAGE, (double) done / all);
        }
    }
}

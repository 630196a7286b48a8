package org.hearsay.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

class NetworkProperties {
    @Property(seed = "1", tries = 200)
    void linksAreThoseOfJGraphTsSimpleGraph(
            @ForAll @Size(min = 2, max = 200) List<@IntRange(min = 0, max = 15) Integer> ends) {
        NetworkBuilder builder = Network.builder();
        Graph<Integer, DefaultEdge> twin = new SimpleGraph<>(DefaultEdge.class);
        for (int i = 1; i < ends.size(); i += 2) {
            int source = builder.node("n" + ends.get(i - 1));
            int target = builder.node("n" + ends.get(i));
            builder.edge(source, target, true, 1);
            twin.addVertex(source);
            if (source != target) {
                Graphs.addEdgeWithVertices(twin, source, target);
            }
        }
        Links links = builder.build().links();

        for (int node : twin.vertexSet()) {
            assertThat(IntStream.range(links.start(node), links.end(node)).map(links::target))
                    .isSorted()
                    .containsExactlyInAnyOrderElementsOf(Graphs.neighborSetOf(twin, node));
        }
    }

    @Property(seed = "1", tries = 50)
    void everyIdIsFoundAgain(@ForAll @Size(min = 1, max = 200) Set<String> ids) {
        NetworkBuilder builder = Network.builder();
        ids.forEach(builder::node);
        Network network = builder.build();

        assertThat(network.nodeCount()).isEqualTo(ids.size());
        assertThat(ids)
                .allMatch(id -> network.id(network.indexOf(id).orElseThrow()).equals(id));
    }
}

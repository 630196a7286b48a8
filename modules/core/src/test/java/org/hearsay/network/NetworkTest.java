package org.hearsay.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.BadInputException;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
    private static Network untidy(double weightFromAToB) {
        Graph<String, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        for (String id : "a b c alone".split(" ")) {
            graph.addVertex(id);
        }
        graph.setEdgeWeight(graph.addEdge("a", "b"), weightFromAToB);
        graph.setEdgeWeight(graph.addEdge("b", "a"), 0.5);
        graph.setEdgeWeight(graph.addEdge("b", "c"), 0);
        graph.addEdge("alone", "alone");
        return Network.of(graph);
    }

    @Test
    void anIdThatIsANumberKeepsItsNodeAndItsSpelling() {
        List<String> ids = new ArrayList<>(List.of("500", "7", "007", "0", "00", "99999999", "123456789012", "7a"));
        IntStream.range(100, 200).mapToObj(Integer::toString).forEach(ids::add);
        NetworkBuilder builder = Network.builder();

        for (int round = 0; round < 3; round++) {
            assertThat(ids.stream().mapToInt(builder::node).toArray())
                    .containsExactly(IntStream.range(0, ids.size()).toArray());
        }
        Network network = builder.build();
        assertThat(IntStream.range(0, network.nodeCount()).mapToObj(network::id))
                .isEqualTo(ids);
        assertThat(network.indexOf("500")).hasValue(0);
    }

    @Test
    void dropsLoopsMergesEdgesAndKeepsEveryNode() {
        Network network = untidy(2);

        assertThat(network.nodeCount()).isEqualTo(4);
        assertThat(network.linkCount()).isEqualTo(2);
        assertThat(network.loopsDropped()).isEqualTo(1);
        assertThat(network.edgesMerged()).isEqualTo(1);
        assertThat(network.nodesByDegree().mapToObj(network::id)).containsExactly("b", "a", "c", "alone");
    }

    @Test
    void mergedEdgesAddTheirWeightsAndZeroIsNoLink() {
        Links links = untidy(2).links(false, true);

        assertThat(links.weight(links.find(0, 1))).isEqualTo(2.5);
        assertThat(links.weight(links.find(1, 0))).isEqualTo(2.5);
        assertThat(links.degree(2)).isZero();
    }

    @Test
    void directedLinksLeadOneWay() {
        Links links = untidy(2).links(true, false);

        assertThat(links.find(1, 2)).isNotNegative();
        assertThat(links.find(2, 1)).isNegative();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesABadWeightOnlyWhenWeightsAreUsed(double weight) {
        Network network = untidy(weight);

        assertThat(network.links(true, false).endCount()).isEqualTo(3);
        assertThatThrownBy(() -> network.links(false, true))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from \"a\" to \"b\"");
    }

    @Test
    void refusesAGraphWithoutNodes() {
        assertThatThrownBy(() -> Network.of(new SimpleGraph<>(DefaultEdge.class)))
                .isInstanceOf(BadInputException.class)
                .hasMessage("The graph has no nodes.");
    }

    @Test
    void refusesVerticesThatPrintAlike() {
        Graph<Object, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        graph.addVertex(1);
        graph.addVertex("1");

        assertThatThrownBy(() -> Network.of(graph)).hasMessageContaining("same id");
    }

    @Test
    void aLabelFallsBackToTheId() {
        NetworkBuilder builder = Network.builder().link("a", "b").link("b", "c");
        Network network = builder.label(1, "Bee").build();

        assertThat(network.label(0)).isEqualTo("a");
        assertThat(network.label(1)).isEqualTo("Bee");
        assertThat(network.label(2)).isEqualTo("c");
        assertThatThrownBy(() -> builder.node("d")).isInstanceOf(IllegalStateException.class);
    }
}

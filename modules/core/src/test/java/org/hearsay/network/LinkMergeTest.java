package org.hearsay.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinkMergeTest {
    /** The sizes lie about those at which a block grows, and leave the last block full, or with one node. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 1023, 1024, 1025, 2047, 2048, 2049, 20_001})
    void eachNodeHasItsNeighboursOnceAndInOrder(int nodes) {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, nodes).forEach(node -> builder.node("n" + node));
        List<Set<Integer>> expected =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(nodes).collect(Collectors.toList());
        SplittableRandom random = new SplittableRandom(1);
        for (int edge = 0; edge < 3 * nodes; edge++) {
            // The last node is a hub whose links repeat, and some other nodes have none.
            int source = edge % 2 == 0 ? nodes - 1 : random.nextInt(nodes);
            int target = random.nextInt(nodes);
            builder.edge(source, target, true, 1);
            if (source != target) {
                expected.get(source).add(target);
                expected.get(target).add(source);
            }
        }

        Links links = builder.build().links();

        assertThat(IntStream.range(0, nodes)
                        .mapToObj(node -> links.neighbours(node).boxed().collect(Collectors.toList())))
                .isEqualTo(expected.stream().map(List::copyOf).collect(Collectors.toList()));
        assertThat(links.endCount())
                .isEqualTo(expected.stream().mapToInt(Set::size).sum());
    }
}

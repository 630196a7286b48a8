package org.hearsay.strategy;

import java.util.stream.Stream;
import org.hearsay.model.Rates;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;
import org.junit.jupiter.api.Named;

/** Graphs that can be enumerated exactly, or whose best sets can be reasoned out. */
final class SmallGraphs {
    /** A triangle, a path from it, and a fork, with directions and weights for the studies that use them. */
    static final Network KITE = of("a b 1", "b c 2", "c a 1", "c d 3", "d e 0.5", "e f 1", "e g 4");

    private SmallGraphs() {}

    static Network of(String... edges) {
        NetworkBuilder builder = Network.builder();
        for (String edge : edges) {
            String[] parts = edge.split(" ");
            builder.edge(builder.node(parts[0]), builder.node(parts[1]), true, Double.parseDouble(parts[2]));
        }
        return builder.build();
    }

    static Stream<Named<Study>> studies() {
        return Stream.of(
                Named.of("plain", Study.builder().rates(Rates.of(2, 0.5, 0.5)).build()),
                Named.of("SIR", Study.builder().rates(Rates.sir(1, 1)).build()),
                Named.of("directed", Study.builder().directed(true).build()),
                Named.of("weighted", Study.builder().weighted(true).build()));
    }

    /** A clique of twelve, which has every hub, and ten separate stars of five leaves, named star0 to star9. */
    static Network crowdedHubs() {
        NetworkBuilder builder = Network.builder();
        for (int one = 0; one < 12; one++) {
            for (int other = 0; other < one; other++) {
                builder.link("hub" + one, "hub" + other);
            }
        }
        for (int leaf = 0; leaf < 50; leaf++) {
            builder.link("star" + leaf / 5, "leaf" + leaf);
        }
        return builder.build();
    }
}

package org.hearsay.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.hearsay.model.Chances;
import org.hearsay.model.Study;
import org.hearsay.network.Edges;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;

/** Small timed networks and studies. */
final class TimedFixtures {
    static final double NEVER = Double.POSITIVE_INFINITY;
    static final int RUNS = 20_000;

    private TimedFixtures() {}

    /**
     * Reads contacts such as {@code a-b@5} and {@code a>b:3@5}, directed and with a weight; intervals such as {@code
     * a-b@1..2} and {@code a-b@1..Infinity}; and lone nodes.
     */
    static Network timed(String words) {
        NetworkBuilder builder = Network.builder();
        for (String word : words.split(" ")) {
            String[] edge = word.split("@")[0].split("[->:]", 3);
            int source = builder.node(edge[0]);
            if (edge.length > 1) {
                int target = builder.node(edge[1]);
                double weight = edge.length > 2 ? Double.parseDouble(edge[2]) : 1;
                String[] times = word.split("@")[1].split("\\.\\.");
                double start = Double.parseDouble(times[0]);
                if (times.length == 1) {
                    builder.contact(source, target, word.contains(">"), weight, start);
                } else {
                    builder.interval(source, target, word.contains(">"), weight, start, Double.parseDouble(times[1]));
                }
            }
        }
        return builder.build();
    }

    /** Unsorted, with many shared stamps on both sides of zero, weights from 0 to 3, and edges of both kinds. */
    static Network randomLog(long seed, int nodes, int contacts, int stamps) {
        SplittableRandom random = new SplittableRandom(seed);
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < nodes; node++) {
            builder.node("n" + node);
        }
        for (int contact = 0; contact < contacts; contact++) {
            int source = random.nextInt(nodes);
            int target = (source + 1 + random.nextInt(nodes - 1)) % nodes;
            builder.contact(source, target, random.nextInt(4) > 0, random.nextInt(4), random.nextInt(stamps) - 3);
        }
        return builder.build();
    }

    /** The same edges, each with an interval that is open at both ends. */
    static Network alwaysPresent(Network network) {
        NetworkBuilder builder = withNodesOf(network);
        Edges edges = network.edges();
        for (int edge = 0; edge < edges.count(); edge++) {
            builder.interval(
                    edges.source(edge), edges.target(edge), edges.isDirected(edge), edges.weight(edge), -NEVER, NEVER);
        }
        return builder.build();
    }

    static NetworkBuilder withNodesOf(Network network) {
        NetworkBuilder builder = Network.builder();
        for (int node = 0; node < network.nodeCount(); node++) {
            builder.node(network.id(node));
        }
        return builder;
    }

    static Study.Builder onLog(double tell, double stifle, double delta, String... starters) {
        return onIntervals(1, 0.5, delta, starters).chances(Chances.of(tell, stifle));
    }

    static Study.Builder onIntervals(double lambda, double alpha, double delta, String... starters) {
        return Fixtures.study(lambda, alpha, delta, starters).timed(true).runs(RUNS);
    }

    static Run oneRun(String words, Study.Builder study) {
        return Simulation.of(timed(words), study.build()).replay(0);
    }

    /** The last node of the words must hear with this chance, to within five standard errors. */
    static void assertLastHears(String words, Study.Builder study, double chance) {
        Ensemble ensemble = Fixtures.run(timed(words), study);
        assertThat(ensemble.heardChance(ensemble.nodeCount() - 1))
                .as(words)
                .isCloseTo(chance, within(5 * Math.sqrt(chance * (1 - chance) / RUNS)));
    }
}

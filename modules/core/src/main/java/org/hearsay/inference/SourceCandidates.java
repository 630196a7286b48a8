package org.hearsay.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hearsay.internal.StableOrder;
import org.hearsay.internal.source.HearerGraph;
import org.hearsay.internal.stored.NamedValues;

/**
 * Who may have started one cascade, with ranks from 0, the likeliest first. If no single hearer can have reached all
 * the others, the candidates are the largest part that one can; if that is not most of the hearers, there are none.
 */
public final class SourceCandidates {
    private static final double MOST_DISAGREEMENT = 0.2;

    private final Cascade cascade;
    private final int[] nodes;
    private final double[] chances;
    private final double disagreement;

    /** From each chain's chances, by the graph's places. Without chains there are no candidates. */
    SourceCandidates(Cascade cascade, HearerGraph graph, List<double[]> chains) {
        this.cascade = cascade;
        double[] mean = IntStream.range(0, chains.isEmpty() ? 0 : graph.size())
                .mapToDouble(place ->
                        chains.stream().mapToDouble(chain -> chain[place]).sum() / chains.size())
                .toArray();
        int[] order = StableOrder.falling(IntStream.range(0, mean.length), place -> mean[place])
                .toArray();
        nodes = Arrays.stream(order).map(graph::node).toArray();
        chances = Arrays.stream(order).mapToDouble(place -> mean[place]).toArray();
        disagreement = chains.stream()
                .mapToDouble(chain -> IntStream.range(0, mean.length)
                        .mapToDouble(place -> Math.abs(chain[place] - mean[place]) / 2)
                        .sum())
                .max()
                .orElse(0);
    }

    SourceCandidates(Cascade cascade, NamedValues values) {
        this.cascade = cascade;
        nodes = values.integers("nodes");
        chances = values.numbers("chances");
        disagreement = values.number("disagreement").orElse(0);
    }

    public Cascade cascade() {
        return cascade;
    }

    /** How many candidates there are: as many as the cascade has hearers, if those hang together. */
    public int size() {
        return nodes.length;
    }

    public int node(int rank) {
        return nodes[rank];
    }

    /** The chances add up to 1. */
    public double chance(int rank) {
        return chances[rank];
    }

    /** How many of the first candidates it takes to hold this share of the chance. */
    public int countHolding(double share) {
        int count = 0;
        for (double held = 0; count < chances.length && held < share - 1e-12; count++) {
            held += chances[count];
        }
        return count;
    }

    /** The largest share of the chance that one chain puts elsewhere than the mean of all chains does. */
    public double disagreement() {
        return disagreement;
    }

    /** If not, the order is partly noise, and more sweeps are needed. */
    public boolean chainsAgree() {
        return disagreement <= MOST_DISAGREEMENT;
    }

    NamedValues values() {
        return new NamedValues().put("nodes", nodes).put("chances", chances).put("disagreement", disagreement);
    }
}

package org.hearsay.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.hearsay.model.Role;
import org.hearsay.model.Study;

/** What some runs add up to, by node and over time. Tallies merge to the same bits in any order. */
final class Tally {
    final NodeTally nodes;
    final CurveTally curves;

    Tally(int nodeCount, TimeGrid grid) {
        nodes = new NodeTally(nodeCount);
        curves = new CurveTally(grid);
    }

    void add(int run, Trace trace) {
        double origin = curves.grid().origin();
        for (int place = 0; place < trace.heardCount(); place++) {
            nodes.add(trace.heard(place), trace.heardAt(place) - origin);
        }
        curves.add(run, trace, Ensemble.takesOff(trace.heardCount(), trace.starterCount(), trace.nodeCount()));
    }

    Tally addAll(Tally other) {
        nodes.addAll(other.nodes);
        curves.addAll(other.curves);
        return this;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(nodes.nodeCount());
        curves.grid().write(out);
        nodes.write(out);
        curves.write(out);
    }

    static Tally read(DataInput in) throws IOException {
        Tally tally = new Tally(in.readInt(), TimeGrid.read(in));
        tally.nodes.read(in);
        tally.curves.read(in);
        return tally;
    }

    /** The ensemble of a study whose every run is in this tally. It keeps the two arrays. */
    Ensemble ensemble(Study study, int[] heardCounts, double[] durations) {
        int nodeCount = nodes.nodeCount();
        double[] chances = new double[nodeCount];
        double[] times = new double[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            chances[node] = (double) nodes.count(node) / heardCounts.length;
            times[node] = curves.grid().origin() + nodes.meanTime(node);
        }
        int deaf = study.pick(Role.IMMUNE).count() + study.pick(Role.DEBUNKER).count();
        Band band = curves.band(nodeCount, nodeCount - deaf);
        return new Ensemble(study.starters().count(), heardCounts, durations, chances, times, band);
    }
}

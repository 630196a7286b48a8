package org.hearsay;

import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.hearsay.simulation.Ensemble;
import org.hearsay.theory.MeanField;

/** Each node's chance of hearing, and when: over all runs if there was a simulation, else that of its degree class. */
public final class NodeReach {
    private final IntToDoubleFunction chance;
    private final IntFunction<OptionalDouble> time;

    private NodeReach(IntToDoubleFunction chance, IntFunction<OptionalDouble> time) {
        this.chance = chance;
        this.time = time;
    }

    public static NodeReach of(Findings findings) {
        if (findings.ensemble().isPresent()) {
            Ensemble ensemble = findings.ensemble().get();
            return new NodeReach(ensemble::heardChance, ensemble::meanTimeHeard);
        }
        MeanField meanField = findings.meanField()
                .orElseThrow(() -> new IllegalArgumentException("The findings hold no spread, only a description."));
        IntUnaryOperator classOf =
                node -> findings.degrees().classOf(findings.network().degree(node));
        return new NodeReach(
                node -> meanField.finalSizeOfClass(classOf.applyAsInt(node)),
                node -> meanField.meanTimeHeard(classOf.applyAsInt(node)));
    }

    public double heardChance(int node) {
        return chance.applyAsDouble(node);
    }

    /** The mean time of hearing, given that the node hears; absent if it never does. */
    public OptionalDouble meanTimeHeard(int node) {
        return time.apply(node);
    }
}

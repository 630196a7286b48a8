package org.hearsay.simulation;

import org.hearsay.model.Study;
import org.hearsay.network.Network;

/** The benchmark's door to the textbook engine. It sits in the core's package so that the choice need not be public. */
public final class Textbook {
    private Textbook() {}

    /** A simulation like any other, with the same tallies, but always by the direct method. */
    public static Simulation of(Network network, Study study) {
        Wiring wiring = new Wiring(network, study);
        return new Simulation(network, study, new StaticDynamics(wiring, study, StaticDynamics.Choice.DIRECT));
    }
}

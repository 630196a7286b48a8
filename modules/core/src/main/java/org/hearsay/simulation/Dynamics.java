package org.hearsay.simulation;

import org.hearsay.model.Study;
import org.hearsay.network.Network;

/** How a rumour moves in one study of one network: checked, prepared once, and shared by all threads. */
interface Dynamics {
    static Dynamics of(Network network, Study study) {
        if (study.timed()) {
            return TimedDynamics.of(network, study);
        }
        return new StaticDynamics(new Wiring(network, study), study, StaticDynamics.Choice.BEST);
    }

    /** The dynamics of a study that differs from this one in neither direction, weight nor time. */
    Dynamics with(Study study);

    /** An engine for one thread. */
    Engine newEngine();

    TimeGrid grid();
}

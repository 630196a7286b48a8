package org.hearsay;

import org.hearsay.model.Cast;
import org.hearsay.model.Mixing;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.simulation.Ensemble;
import org.hearsay.simulation.Simulation;
import org.hearsay.theory.Degrees;
import org.hearsay.theory.MeanField;
import org.hearsay.theory.Thresholds;
import org.jgrapht.Graph;

/**
 * Spreads a rumour over a network, by the model of Nekovee, Moreno, Bianconi and Marsili, Physica A 374 (2007).
 *
 * <pre>{@code
 * Findings findings = Hearsay.run(graph, Study.builder().rates(Rates.of(0.5, 0.5, 1)).build());
 * Estimate reach = findings.ensemble().orElseThrow().finalSize();
 * }</pre>
 *
 * <p>Input that cannot be used is refused with a {@link BadInputException}.
 */
public final class Hearsay {
    private Hearsay() {}

    /** Runs the study on all cores. A vertex's id is its {@code toString()}. */
    public static <V, E> Findings run(Graph<V, E> graph, Study study) {
        return run(Network.of(graph), study);
    }

    public static Findings run(Network network, Study study) {
        return run(network, study, Work.onAllCores());
    }

    public static Findings run(Network network, Study study, Work work) {
        Cast.of(network, study); // an unknown starter is refused before any long step
        Degrees degrees = Degrees.of(network);
        Findings.Builder findings = Findings.builder(network, study).degrees(degrees);
        double simulating = study.method().simulates() ? 0.8 : 0;
        if (study.method().simulates()) {
            simulate(network, study, findings, work.part(0, simulating));
        }
        Work theory = work.part(simulating, 1);
        findings.thresholds(Thresholds.of(network, degrees, study.rates(), theory.part(0, 0.5)));
        if (study.method().solvesMeanField()) {
            findings.meanField(MeanField.solve(network, degrees, study, theory.part(0.5, 0.9)));
            if (!study.mixing().equals(Mixing.UNCORRELATED)) {
                Study uncorrelated =
                        study.toBuilder().mixing(Mixing.UNCORRELATED).build();
                findings.uncorrelatedMeanField(MeanField.solve(network, degrees, uncorrelated, theory.part(0.9, 1)));
            }
        }
        return findings.build();
    }

    private static void simulate(Network network, Study study, Findings.Builder findings, Work work) {
        Simulation simulation = Simulation.of(network, study);
        Ensemble ensemble = simulation.run(work);
        findings.ensemble(ensemble).shownRun(simulation.replay(ensemble.typicalRun(), work));
    }
}

package org.hearsay.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.hearsay.Work;
import org.hearsay.generate.Generator;
import org.hearsay.model.Method;
import org.hearsay.model.Rates;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.simulation.Simulation;
import org.hearsay.theory.Threshold;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The process starts to spread at the branching threshold, not at the paper's, on 10⁵ nodes of mean degree 7. */
class OnsetTest {
    private static final Work WORK = Work.onAllCores();
    private static final Network NETWORK =
            Generator.erdosRenyi(100_000, 7).generate(1, WORK).network();

    @ParameterizedTest
    @CsvSource({"0.5, 1, 0.28, 0.33", "1, 1, 0.40, 0.47", "1, 0, 0.23, 0.28"})
    void theOnsetLiesAtTheBranchingThreshold(double alpha, double delta, double below, double above) {
        Study study = Study.builder()
                .method(Method.SIMULATION)
                .rates(Rates.of(1, alpha, delta))
                .runs(2000)
                .build();
        Grid grid = Grid.of(Grid.evenly(below - (above - below) / 2, above + (above - below) / 2, 5), List.of(alpha));
        Sweep sweep = Sweep.of(NETWORK, study, grid, WORK);
        SweepLine line = sweep.lines().get(0);

        assertThat(line.thresholds().get(Threshold.BRANCHING).orElseThrow()).isBetween(below, above);
        assertThat(line.thresholds().get(Threshold.UNCORRELATED).orElseThrow()).isLessThan(below / 2);
        assertThat(line.onset().orElseThrow()).isBetween(below, above);
        // On the far side some 5% of runs reach 2% of the nodes; 40 of 2,000 is six standard errors fewer.
        assertThat(largeRuns(sweep.studyAt(line.points().get(1)))).isZero();
        assertThat(largeRuns(sweep.studyAt(line.points().get(3)))).isGreaterThan(40);
    }

    private static long largeRuns(Study study) {
        return Arrays.stream(Simulation.of(NETWORK, study).sizes(WORK))
                .filter(size -> size > 2000)
                .count();
    }
}

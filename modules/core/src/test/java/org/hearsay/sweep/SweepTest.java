package org.hearsay.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.hearsay.BadInputException;
import org.hearsay.Work;
import org.hearsay.generate.Generator;
import org.hearsay.model.Method;
import org.hearsay.model.Pick;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;
import org.hearsay.simulation.Simulation;
import org.hearsay.theory.DegreeLaw;
import org.hearsay.theory.Degrees;
import org.hearsay.theory.MeanField;
import org.hearsay.theory.Threshold;
import org.hearsay.theory.Thresholds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
    private static final Work WORK = Work.onAllCores();
    private static final Network NETWORK =
            Generator.erdosRenyi(300, 7).generate(1, WORK).network();
    private static final Study STUDY = Study.builder().runs(200).build();
    private static final Grid GRID = Grid.parse("0:1:6", "1, 0");

    @Test
    void aGridRisesInRoundNumbers() {
        assertThat(Grid.parse("0.1:0.5:5", "1,0,1").lambdas()).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
        assertThat(GRID.alphas()).containsExactly(0.0, 1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0:1", "0:1:1", "1:0:5", "-1:1:5", "0:1:2.5", "0:NaN:5", "0:1e999:5", "1,", "0:1:9999"})
    void aBadRangeIsRefused(String lambdas) {
        assertThatThrownBy(() -> Grid.parse(lambdas, "0,1")).isInstanceOf(BadInputException.class);
    }

    @Test
    void eachPointIsItsOwnStudyOnAnyNumberOfThreads() {
        Sweep sweep = Sweep.of(NETWORK, STUDY, GRID, WORK.withThreads(3));
        Work alone = WORK.withThreads(1);

        assertThat(sweep.lines()).extracting(SweepLine::alpha).containsExactly(0.0, 1.0);
        for (SweepLine line : sweep.lines()) {
            assertThat(line.points())
                    .extracting(point -> point.rates().lambda())
                    .isEqualTo(GRID.lambdas());
            SweepPoint point = line.points().get(3);
            Study study = sweep.studyAt(point);
            assertThat(point.simulated().orElseThrow().mean())
                    .isEqualTo(
                            Simulation.of(NETWORK, study).run(alone).finalSize().mean());
            assertThat(point.meanField())
                    .hasValue(MeanField.solve(NETWORK, sweep.degrees(), study, alone)
                            .finalSize());
            assertThat(line.thresholds()).isEqualTo(Thresholds.of(NETWORK, sweep.degrees(), study.rates(), alone));
        }
    }

    @Test
    void onlyTheMethodAskedForIsUsed() {
        SweepLine solved = firstLine(STUDY.toBuilder().method(Method.MEAN_FIELD).build(), GRID);
        SweepLine simulated =
                firstLine(STUDY.toBuilder().method(Method.SIMULATION).build(), GRID);

        assertThat(solved.points())
                .allMatch(point ->
                        point.meanField().isPresent() && point.simulated().isEmpty());
        assertThat(solved.onset()).isEmpty();
        assertThat(simulated.points())
                .allMatch(point ->
                        point.meanField().isEmpty() && point.simulated().isPresent());
        assertThat(simulated.onset()).isPresent();
    }

    @Test
    void thereIsNoOnsetOutsideTheRangeOrFromOneRun() {
        assertThat(firstLine(STUDY, Grid.parse("0.5:8:3", "0")).onset()).isEmpty();
        assertThat(firstLine(STUDY, Grid.parse("0:0.06:3", "0")).onset()).isEmpty();
        assertThat(firstLine(STUDY.toBuilder().runs(1).build(), GRID).onset()).isEmpty();
    }

    @Test
    void degreesAloneGiveTheMeanField() {
        Degrees degrees = DegreeLaw.poisson(7).sample(10_000, 1);
        Sweep even = Sweep.of(degrees, STUDY, GRID, WORK);
        SweepPoint point = even.lines().get(1).points().get(5);
        Study study = even.studyAt(point);

        assertThat(study.method()).isEqualTo(Method.MEAN_FIELD);
        assertThat(point.meanField())
                .hasValue(MeanField.solve(degrees, study, WORK).finalSize());
        assertThat(even.lines().get(1).thresholds().get(Threshold.BRANCHING).orElseThrow())
                .isBetween(0.42, 0.45);
        assertThat(Sweep.averagedOverStarters(degrees, STUDY, GRID, WORK)
                        .lines()
                        .get(1)
                        .points()
                        .get(5)
                        .meanField())
                .hasValue(MeanField.averageOverStarters(degrees, study, WORK).finalSize());
    }

    @Test
    void refusesWhatCannotBeSwept() {
        NetworkBuilder builder = Network.builder();
        Network log = builder.contact(builder.node("a"), builder.node("b"), false, 1, 0)
                .build();
        Study simulated = STUDY.toBuilder().method(Method.SIMULATION).build();

        assertThatThrownBy(() -> Sweep.of(log, STUDY.toBuilder().timed(true).build(), GRID, WORK))
                .hasMessageContaining("contact log");
        assertThatThrownBy(() -> Sweep.of(Degrees.of(log), simulated, GRID, WORK))
                .hasMessageContaining("needs a graph");
        assertThatThrownBy(() -> firstLine(STUDY.toBuilder().step(1).build(), Grid.parse("0:2:3", "0")))
                .hasMessageContaining("time step");
        assertThatThrownBy(() -> Sweep.of(
                        Degrees.of(log),
                        STUDY.toBuilder().starters(Pick.named("a")).build(),
                        GRID,
                        WORK))
                .isInstanceOf(BadInputException.class);
    }

    @Test
    void progressRisesAndCancelStops() {
        List<Double> reported = new ArrayList<>();
        Sweep.of(
                NETWORK,
                STUDY,
                GRID,
                WORK.withThreads(1).reportingTo((stage, done) -> reported.add((double) Math.round(done * 1e6))));
        AtomicInteger checks = new AtomicInteger();

        assertThat(reported).isSorted().endsWith(1e6);
        assertThatThrownBy(() -> Sweep.of(
                        Degrees.of(NETWORK), STUDY, GRID, WORK.cancelledWhen(() -> checks.incrementAndGet() > 50)))
                .isInstanceOf(CancellationException.class);
    }

    private static SweepLine firstLine(Study study, Grid grid) {
        return Sweep.of(NETWORK, study, grid, WORK).lines().get(0);
    }
}

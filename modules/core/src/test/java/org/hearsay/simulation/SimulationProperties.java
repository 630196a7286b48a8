package org.hearsay.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.simulation.Fixtures.WORK;
import static org.hearsay.simulation.Fixtures.everything;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hearsay.model.Curve;
import org.hearsay.model.Pick;
import org.hearsay.model.Role;
import org.hearsay.model.State;
import org.hearsay.model.Study;
import org.hearsay.network.Links;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;

/** What holds for every run, on random networks with every variant and with rates from 0 to 1,000. */
class SimulationProperties {
    private static final int RUNS = 20;
    private static final double[] RATES = {0, 1e-3, 0.2, 1, 1, 5, 1e3};

    @Provide
    Arbitrary<Simulation> simulations() {
        return Arbitraries.longs().map(seed -> randomSimulation(new Random(seed)));
    }

    private static Simulation randomSimulation(Random random) {
        int nodes = 6 + random.nextInt(30);
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, nodes).forEach(node -> builder.node("n" + node));
        int orders = random.nextBoolean() ? 1 : 20;
        for (int edge = random.nextInt(4 * nodes); edge > 0; edge--) {
            double weight = Math.pow(10, -orders * random.nextDouble());
            builder.edge(random.nextInt(nodes), random.nextInt(nodes), random.nextBoolean(), weight);
        }
        double[] rates =
                random.ints(3, 0, RATES.length).mapToDouble(i -> RATES[i]).toArray();
        Study.Builder study = Fixtures.study(rates[0], rates[1], rates[2])
                .starters(Pick.random(1 + random.nextInt(2)))
                .pick(Role.IMMUNE, Pick.random(random.nextInt(3)))
                .pick(Role.DEBUNKER, Pick.highestDegree(random.nextInt(2)))
                .weighted(random.nextBoolean())
                .rngSeed(random.nextLong())
                .runs(RUNS);
        int variant = random.nextInt(4);
        if (variant == 0 && orders == 1) {
            study.step(0.1 / Math.max(1, Arrays.stream(rates).max().orElseThrow()));
        }
        study.mutualStifling(variant == 1).directed(variant != 1 && random.nextBoolean());
        return Simulation.of(builder.build(), study.build());
    }

    @Property(seed = "1", tries = 400)
    void aRunKeepsTheRulesAndEndsOnlyWhenNobodyCanAct(@ForAll("simulations") Simulation simulation) {
        Study study = simulation.study();
        Links links = simulation.network().links(study.directed(), study.weighted());
        Run run = simulation.replay(3);
        int starters = 0;
        for (int node = 0; node < run.nodeCount(); node++) {
            if (run.informant(node).isPresent()) {
                int informant = run.informant(node).getAsInt();
                assertThat(links.find(informant, node)).isNotNegative();
                assertThat(run.heardAt(node)).isBetween(run.heardAt(informant), run.stoppedAt(informant));
            } else if (Double.isFinite(run.heardAt(node))) {
                assertThat(run.heardAt(node)).isZero();
                starters++;
            }
            if (run.stateAt(node, run.end()) == State.SPREADER) {
                assertThat(study.rates().delta()).isZero();
                for (int link = links.start(node); link < links.end(node); link++) {
                    State met = run.stateAt(links.target(link), run.end());
                    double rate = met == State.IGNORANT
                            ? study.rates().lambda()
                            : study.rates().alpha();
                    assertThat(met == State.IMMUNE || rate == 0).isTrue();
                }
            }
        }
        assertThat(starters).isEqualTo(study.starters().count());
        assertThat(count(run, State.IMMUNE, 0))
                .isEqualTo(study.pick(Role.IMMUNE).count());
        assertThat(count(run, State.DEBUNKER, run.end()))
                .isEqualTo(study.pick(Role.DEBUNKER).count());
    }

    @Property(seed = "2", tries = 200)
    void changesAndCurveTellTheSameStoryAsTheNodes(@ForAll("simulations") Simulation simulation) {
        Run run = simulation.replay(0);
        assertThat(IntStream.range(0, run.changeCount())
                        .mapToDouble(run::changeTime)
                        .toArray())
                .isSorted();
        for (int change = 0; change < run.changeCount(); change++) {
            int node = run.changeNode(change);
            assertThat(run.changeTime(change))
                    .isEqualTo(run.changeState(change) == State.SPREADER ? run.heardAt(node) : run.stoppedAt(node));
        }
        Curve curve = run.curve();
        for (int point = 0; point < curve.size(); point++) {
            assertThat(List.of(curve.ignorant(point), curve.spreaders(point), curve.stiflers(point)))
                    .isEqualTo(shares(run, curve.time(point)));
        }
    }

    @Property(seed = "3", tries = 200)
    void theEnsembleIsTheSumOfItsReplayedRuns(@ForAll("simulations") Simulation simulation) {
        Ensemble ensemble = simulation.run(WORK);
        List<Run> runs = IntStream.range(0, RUNS).mapToObj(simulation::replay).collect(Collectors.toList());
        for (Run run : runs) {
            assertThat(ensemble.heardCount(run.number())).isEqualTo(run.heardCount());
            assertThat(ensemble.duration(run.number())).isEqualTo(run.duration());
        }
        for (int node = 0; node < ensemble.nodeCount(); node++) {
            int one = node;
            double[] times = runs.stream()
                    .mapToDouble(run -> run.heardAt(one))
                    .filter(Double::isFinite)
                    .toArray();
            assertThat(ensemble.heardChance(node)).isEqualTo((double) times.length / RUNS);
            double mean = Arrays.stream(times).average().orElse(0);
            assertThat(ensemble.meanTimeHeard(node).orElse(0)).isCloseTo(mean, within(1e-8 * mean));
        }
        Band band = ensemble.band();
        runs.removeIf(run -> ensemble.tookOff(run.number()) != band.tookOff());
        assertThat(band.runs()).isEqualTo(runs.size());
        for (int point = 0; point < band.median().size(); point += 7) {
            double time = band.median().time(point);
            long[] counts = runs.stream()
                    .mapToLong(run -> count(run, State.SPREADER, time))
                    .sorted()
                    .toArray();
            double nodes = ensemble.nodeCount();
            assertThat(band.low().spreaders(point)).isEqualTo(counts[0] / nodes);
            assertThat(band.median().spreaders(point)).isEqualTo(counts[(counts.length - 1) / 2] / nodes);
        }
    }

    @Property(seed = "4", tries = 300)
    void neitherThreadsNorRangesNorTheClockChangeAnything(@ForAll("simulations") Simulation simulation) {
        Ensemble whole = simulation.run(WORK.withThreads(1));
        List<EnsemblePart> parts =
                List.of(simulation.runRange(7, RUNS, WORK.withThreads(3)), simulation.runRange(0, 7, WORK));
        assertThat(everything(EnsemblePart.merge(parts))).isEqualTo(everything(whole));
        assertThat(simulation.sizes(WORK))
                .isEqualTo(IntStream.range(0, RUNS).map(whole::heardCount).toArray());
    }

    private static List<Double> shares(Run run, double time) {
        return List.of(State.IGNORANT, State.SPREADER, State.STIFLER).stream()
                .map(state -> (double) count(run, state, time) / run.nodeCount())
                .collect(Collectors.toList());
    }

    private static long count(Run run, State state, double time) {
        return IntStream.range(0, run.nodeCount())
                .filter(node -> run.stateAt(node, time) == state)
                .count();
    }
}

package org.hearsay.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.simulation.TimedFixtures.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hearsay.model.Cast;
import org.hearsay.model.Estimate;
import org.hearsay.model.Role;
import org.hearsay.model.State;
import org.hearsay.model.Study;
import org.hearsay.network.Edges;
import org.hearsay.network.Network;

/**
 * One run on a contact log, stamp by stamp and with a coin for each contact. It shares no code with the engine. Roles
 * must be named, and weights whole.
 */
final class PlainReplay {
    /** A starter that sends nothing and is never told has no time here. */
    final double[] heardAt;

    final double[] stoppedAt;

    private final Study study;
    private final SplittableRandom random;
    private final State[] states;
    private final TreeMap<Double, List<int[]>> log = new TreeMap<>();

    PlainReplay(Network network, Study study, long seed) {
        this.study = study;
        random = new SplittableRandom(seed);
        heardAt = new double[network.nodeCount()];
        Arrays.fill(heardAt, NEVER);
        stoppedAt = heardAt.clone();
        states = new State[network.nodeCount()];
        Arrays.fill(states, State.IGNORANT);
        Cast cast = Cast.of(network, study);
        cast.fixed(Role.IMMUNE).forEach(node -> states[node] = State.IMMUNE);
        cast.fixed(Role.DEBUNKER).forEach(node -> states[node] = State.DEBUNKER);
        read(network.edges());
        study.startTime().ifPresent(time -> cast.fixed(Role.STARTER).forEach(node -> begin(node, time)));
        for (Map.Entry<Double, List<int[]>> stamp :
                log.tailMap(study.startTime().orElse(-NEVER)).entrySet()) {
            cast.fixed(Role.STARTER)
                    .filter(node -> stamp.getValue().stream().anyMatch(contact -> contact[0] == node))
                    .forEach(node -> begin(node, stamp.getKey()));
            play(stamp.getKey(), stamp.getValue());
        }
    }

    private void read(Edges edges) {
        for (int edge = 0; edge < edges.count(); edge++) {
            List<int[]> contacts = log.computeIfAbsent(edges.start(edge), time -> new ArrayList<>());
            for (int copy = 0; copy < (study.weighted() ? edges.weight(edge) : 1); copy++) {
                contacts.add(new int[] {edges.source(edge), edges.target(edge)});
                if (!study.directed() || !edges.isDirected(edge)) {
                    contacts.add(new int[] {edges.target(edge), edges.source(edge)});
                }
            }
        }
    }

    private void begin(int node, double time) {
        if (states[node] == State.IGNORANT) {
            states[node] = State.SPREADER;
            heardAt[node] = time;
            stoppedAt[node] =
                    time - Math.log(random.nextDouble()) / study.rates().delta();
        }
    }

    private void play(double time, List<int[]> contacts) {
        State[] before = states.clone();
        for (int[] contact : contacts) {
            State met = before[contact[1]];
            if (before[contact[0]] != State.SPREADER || stoppedAt[contact[0]] < time || met == State.IMMUNE) {
                continue;
            }
            if (met == State.IGNORANT && random.nextDouble() < study.chances().tell()) {
                begin(contact[1], time);
            } else if (met != State.IGNORANT
                    && random.nextDouble() < study.chances().stifle()) {
                stoppedAt[contact[0]] = time;
            }
        }
    }

    /** At each of the times, each node must have heard, and have stopped, as often: to five standard errors. */
    static void assertSameLaw(Simulation simulation, LongFunction<PlainReplay> twin, double... times) {
        int runs = 4000;
        List<Run> played = IntStream.range(0, runs).mapToObj(simulation::replay).collect(Collectors.toList());
        List<PlainReplay> plain = LongStream.range(0, runs).mapToObj(twin).collect(Collectors.toList());
        for (int each = 0; each < simulation.network().nodeCount(); each++) {
            int node = each;
            for (double time : times) {
                assertAgree(
                        shareBy(time, played, run -> run.heardAt(node)),
                        shareBy(time, plain, run -> run.heardAt[node]));
                assertAgree(
                        shareBy(time, played, run -> run.stoppedAt(node)),
                        shareBy(time, plain, run -> run.stoppedAt[node]));
            }
        }
    }

    private static <R> Estimate shareBy(double time, List<R> runs, ToDoubleFunction<R> timeOf) {
        return Estimate.of(runs.stream().mapToDouble(run -> timeOf.applyAsDouble(run) <= time ? 1 : 0));
    }

    private static void assertAgree(Estimate one, Estimate other) {
        double error = Math.hypot(
                one.standardError().orElseThrow(), other.standardError().orElseThrow());
        assertThat(one.mean()).isCloseTo(other.mean(), within(5 * error));
    }
}

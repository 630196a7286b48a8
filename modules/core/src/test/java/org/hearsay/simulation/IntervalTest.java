package org.hearsay.simulation;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.simulation.TimedFixtures.assertLastHears;
import static org.hearsay.simulation.TimedFixtures.onIntervals;
import static org.hearsay.simulation.TimedFixtures.onLog;
import static org.hearsay.simulation.TimedFixtures.oneRun;
import static org.hearsay.simulation.TimedFixtures.timed;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hearsay.model.Curve;
import org.hearsay.model.Pick;
import org.hearsay.model.Role;
import org.hearsay.model.Study;
import org.hearsay.network.Edges;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

/** Edges with intervals against integrals. {@link ExactLawTest} holds those that are always present. */
class IntervalTest {
    @Test
    void tellingActsOnlyWhileTheLinkIsPresent() {
        assertLastHears("a-b@10..11 a-b@20..22", onIntervals(0.5, 0, 0, "a"), 1 - exp(-1.5));
        assertLastHears("b-c@0..1 a-b@1..2 c-d@0..9", onIntervals(50, 0, 0, "a"), 0);
    }

    /** Two waits of rate 1 must fit into one unit of time. */
    @Test
    void aRumourCrossesLinksThatArePresentTogether() {
        assertLastHears("a-b@0..1 b-c@0..1", onIntervals(1, 0, 0, "a"), 1 - 2 * exp(-1));
    }

    /** In each unit of presence, telling wins with chance (1 − e^−1.5) / 1.5. The gap takes another e^−1. */
    @Test
    void forgettingGoesOnInTheGaps() {
        double inOne = (1 - exp(-1.5)) / 1.5;
        assertLastHears("a-b@0..1 a-b@3..4", onIntervals(1, 0, 0.5, "a"), inOne * (1 + exp(-2.5)));
    }

    /** The starter lasts the first unit if it never tells b, or tells it at t and is not stifled in the 1 − t left. */
    @Test
    void stiflingActsOnlyWhileTheLinkIsPresent() {
        double lasts = exp(-1) + (exp(-1) - exp(-2));
        assertLastHears("a-b@0..1 a-c@5..6", onIntervals(1, 2, 0, "a"), lasts * (1 - exp(-1)));
        assertLastHears(
                "a-b@0..1 a-c@5..6",
                onIntervals(1, 2, 0, "a").pick(Role.DEBUNKER, Pick.named("b")),
                exp(-2) * (1 - exp(-1)));
    }

    @Test
    void overlapsMergeAsLinksDo() {
        String edges = "a>b:0.2@0..2 b>a:0.3@1..3 a>b:0.1@1.5..2.5";
        assertLastHears(edges, onIntervals(0.5, 0, 0, "a"), 1 - exp(-0.5 * 3));
        assertLastHears(edges, onIntervals(0.5, 0, 0, "a").directed(true), 1 - exp(-0.5 * 2.5));
        assertLastHears(edges, onIntervals(1, 0, 0, "a").weighted(true), 1 - exp(-1.1));
        assertLastHears(edges, onIntervals(1, 0, 0, "a").weighted(true).directed(true), 1 - exp(-0.5));
    }

    @Test
    void aLightEdgeOutlivesAHeavyOneOnItsLink() {
        assertLastHears(
                "a-b:1e9@2..3 b-c:1e20@0..1 b-c:1@0..4",
                onIntervals(1, 0, 0, "a").weighted(true),
                1 - exp(-2));
    }

    @Test
    void openEndsReachFromTheStartAndForEver() {
        assertLastHears("x-y@1..9 a-b@-Infinity..2", onIntervals(1, 0, 0, "a"), 1 - exp(-1));
        assertLastHears("x-y@1..9 a-b@-Infinity..2", onIntervals(1, 0, 0, "a").startTime(-1), 1 - exp(-3));
        assertLastHears("a-b@5..Infinity", onIntervals(1, 0, 3, "a"), 0.25);
        assertLastHears("a-b@5..Infinity", onIntervals(1e-6, 0, 0, "a"), 1);
    }

    @Test
    void aRunEndsWithTheDataUnlessALinkStays() {
        assertThat(oneRun("a-b@0..1", onIntervals(99, 0, 1e-9, "a")).end()).isLessThan(1);
        assertThat(oneRun("a-b@0..Infinity", onIntervals(99, 0, 1e-9, "a")).end())
                .isBetween(1e3, 1e12);
    }

    @Test
    void shortWaitsKeepTheirLawOnLateDates() {
        assertLastHears("a-b@1.7e12..1.7000001e12", onIntervals(1e4, 0, 3e4, "a"), 0.25);
    }

    /** The other node hears after a wait of rate 1, whose median is ln 2. */
    @Test
    void theBandFollowsRunsBeyondTheLastChange() {
        Ensemble ensemble = Fixtures.run(timed("a-b@1000..Infinity"), onIntervals(1, 0, 0, "a"));
        Curve median = ensemble.band().median();
        assertThat(median.time(0)).isEqualTo(1000);
        assertThat(IntStream.range(1, median.size())).allMatch(point -> median.time(point) > median.time(point - 1));
        assertThat(median.ignorant(median.pointAt(1000.5))).isEqualTo(0.5);
        assertThat(median.ignorant(median.pointAt(1000.9))).isZero();
        assertThat(ensemble.meanTimeHeard(1).orElseThrow()).isCloseTo(1001, within(0.04));
    }

    /** Rates λ and α are contacts at the rate λ + α, which tell and stifle with their shares of it. */
    @Test
    void intervalsAreContactsAtRandomInstants() {
        Network network = timed("a>b@0..2 b>a:2@1..3 a>c:0.5@1..5 b>c@2..4 c>b@0..6 c>d:3@3..4 d>a@2..6 c>d@3.5..6");
        Study study =
                onIntervals(0.9, 0.6, 0.1, "a").directed(true).weighted(true).build();
        Study plain = onLog(0.6, 0.4, 0.1, "a").directed(true).startTime(0).build();
        PlainReplay.assertSameLaw(
                Simulation.of(network, study),
                seed -> new PlainReplay(drawContacts(network, 1.5, ~seed), plain, seed),
                1.5,
                3.7,
                6);
    }

    private static Network drawContacts(Network network, double rate, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        NetworkBuilder log = TimedFixtures.withNodesOf(network);
        Edges edges = network.edges();
        for (int edge = 0; edge < edges.count(); edge++) {
            double time = edges.start(edge);
            while (true) {
                time -= Math.log(random.nextDouble()) / (rate * edges.weight(edge));
                if (time > edges.end(edge)) {
                    break;
                }
                log.contact(edges.source(edge), edges.target(edge), true, 1, time);
            }
        }
        return log.build();
    }
}

package org.hearsay.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hearsay.simulation.Fixtures.WORK;
import static org.hearsay.simulation.Fixtures.everything;
import static org.hearsay.simulation.TimedFixtures.onIntervals;
import static org.hearsay.simulation.TimedFixtures.onLog;
import static org.hearsay.simulation.TimedFixtures.randomLog;
import static org.hearsay.simulation.TimedFixtures.timed;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.BadInputException;
import org.hearsay.model.Pick;
import org.hearsay.model.Role;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;
import org.hearsay.strategy.Choice;
import org.hearsay.strategy.Ranking;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What holds for any study must hold for timed ones: one result however it is computed, and strategies on top. */
class TimedStudyTest {
    private static final int RUNS = 300;

    /** The hub has the most links, but has used them up by the time anything reaches it. */
    private static final String RELAY = "h>p@1 h>q@1 h>r@1 a>b@2 b>h@3 b>c@3 c>d@4 c>e@4";

    @TestFactory
    Stream<DynamicTest> oneResultHoweverItIsComputed() {
        Network intervals = timed("a-b@5..9 b-c@-Infinity..7 c-d@6..Infinity d-e@8..9 a-e@5..6 e-f@7..12 g");
        return Stream.of(
                dynamicTest("log", () -> assertOneResult(randomLog(1, 30, 400, 50), onLog(0.4, 0.2, 0.02))),
                dynamicTest("intervals", () -> assertOneResult(intervals, onIntervals(1, 0.5, 0.1))));
    }

    private static void assertOneResult(Network network, Study.Builder study) throws IOException {
        study.starters(Pick.random(2)).pick(Role.IMMUNE, Pick.random(1)).pick(Role.DEBUNKER, Pick.random(1));
        Simulation simulation = Simulation.of(network, study.runs(RUNS).build());
        Ensemble whole = simulation.run(WORK.withThreads(1));
        assertThat(everything(simulation.run(WORK.withThreads(4)))).isEqualTo(everything(whole));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        simulation.runRange(70, RUNS, WORK).writeTo(bytes);
        EnsemblePart late = EnsemblePart.read(new ByteArrayInputStream(bytes.toByteArray()));
        assertThat(everything(EnsemblePart.merge(List.of(late, simulation.runRange(0, 70, WORK)))))
                .isEqualTo(everything(whole));

        Sampler sampler = simulation.sampler();
        for (int number = RUNS - 1; number >= 0; number--) {
            Run run = simulation.replay(number);
            assertThat(sampler.heardCount(number)).isEqualTo(run.heardCount()).isEqualTo(whole.heardCount(number));
            assertThat(run.duration()).isFinite().isEqualTo(whole.duration(number));
            assertThat(IntStream.range(0, run.heardCount()))
                    .allMatch(place -> run.informant(sampler.heard(place)).orElse(-1) == sampler.informant(place));
        }
    }

    @Test
    void aSimulationFollowsAnotherStartTime() {
        Study.Builder study = onLog(1, 0, 0, "a");
        Simulation late = Simulation.of(timed("a-b@1 a-c@2"), study.startTime(2).build());
        assertThat(late.replay(0).heardCount()).isEqualTo(2);
        assertThat(late.with(study.startTime(1).build()).replay(0).heardCount()).isEqualTo(3);
    }

    @Test
    void rankingFollowsTheOrderOfContacts() {
        Network log = timed(RELAY);
        Ranking ranking = Ranking.of(log, onLog(1, 0, 0).directed(true).runs(4).build(), WORK);
        assertThat(ranking.entries().subList(0, 4))
                .extracting(entry -> log.id(entry.node()))
                .containsExactly("a", "b", "h", "c");
    }

    @Test
    void choiceFollowsTheOrderOfContacts() {
        Network log = timed(RELAY);
        Study study = onLog(0.9, 0.1, 0).directed(true).runs(200).build();
        assertThat(Choice.of(log, study, Role.STARTER, 2, 4000, WORK).ids()).containsExactlyInAnyOrder("a", "h");

        Study fromA = study.toBuilder().starters(Pick.named("a")).build();
        assertThat(Choice.of(log, fromA, Role.IMMUNE, 1, 4000, WORK).ids()).containsExactly("b");
    }

    @Test
    void choiceWorksOnIntervals() {
        Network network = timed("a-x@0..1e-9 a-b@1..2 b-c@2..3 b-d@2..3 x-p@0..1 x-q@0..1 x-r@0..1");
        Study study = onIntervals(5, 0.1, 0, "a").runs(200).build();
        assertThat(Choice.of(network, study, Role.DEBUNKER, 1, 4000, WORK).ids())
                .containsExactly("b");
    }

    @Test
    void misfitsAreRefusedInASentence() {
        NetworkBuilder mixed = Network.builder().link("a", "b");
        assertRefused(mixed.contact(0, 1, false, 1, 5).build(), onLog(1, 0, 0), "\"a\" to \"b\" has no time stamp");
        assertRefused(Fixtures.network("a-b"), onLog(1, 0, 0), "time stamps or intervals");
        assertRefused(timed("a-b@1"), onLog(1, 0, 0).startTime(2), "after the start time");
        assertRefused(timed("a-b@0..2"), onIntervals(1, 0, 0).startTime(2), "after the start time");
        assertRefused(timed("a-b@0..2"), onLog(1, 0, 0), "set lambda and alpha");
        assertRefused(timed("a-b@1..1 b-c@2..2"), onIntervals(1, 0, 0), "ends as it starts");
        assertRefused(timed("a-b@-1e308 a-b@1e308"), onLog(1, 0, 0), "too far apart");
        assertRefused(timed("a-b@0..1e18"), onIntervals(1, 1, 0), "lower alpha and delta");
        assertRefused(timed("a-b:-1@1"), onLog(1, 0, 0).weighted(true), "weight");
    }

    @Test
    void dataThatCarriesNothingLeavesTheStarterAlone() {
        for (String edges : List.of("a-a@3", "a-a@3..4", "a-b:0@3", "a-b:0@3..Infinity")) {
            Study.Builder study = onIntervals(1, 1, 1).weighted(true).runs(10);
            Ensemble ensemble = Fixtures.run(timed(edges), study);
            assertThat(ensemble.finalSize().mean() * ensemble.nodeCount()).isOne();
            assertThat(ensemble.duration().mean()).isZero();
        }
    }

    private static void assertRefused(Network network, Study.Builder study, String words) {
        assertThatThrownBy(() -> Simulation.of(network, study.build()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}

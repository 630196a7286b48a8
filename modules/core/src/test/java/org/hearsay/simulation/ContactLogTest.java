package org.hearsay.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hearsay.simulation.Fixtures.WORK;
import static org.hearsay.simulation.TimedFixtures.NEVER;
import static org.hearsay.simulation.TimedFixtures.assertLastHears;
import static org.hearsay.simulation.TimedFixtures.onLog;
import static org.hearsay.simulation.TimedFixtures.oneRun;
import static org.hearsay.simulation.TimedFixtures.randomLog;
import static org.hearsay.simulation.TimedFixtures.timed;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonObject;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hearsay.model.Curve;
import org.hearsay.model.Estimate;
import org.hearsay.model.Pick;
import org.hearsay.model.Role;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;
import org.hearsay.testing.SharedData;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ContactLogTest {
    /** The reach when every contact tells is exact; the ensemble is held to four combined standard errors. */
    @TestFactory
    Stream<DynamicTest> realLogs() {
        return Fixtures.reference("logs.json").getAsJsonObject().entrySet().stream()
                .map(log -> dynamicTest(
                        log.getKey(),
                        () -> assertMatches(log.getKey(), log.getValue().getAsJsonObject())));
    }

    private static void assertMatches(String name, JsonObject json) {
        Network log = read(name);
        String starter = json.get("starter").getAsString();
        boolean directed = json.get("directed").getAsBoolean();
        Simulation certain =
                Simulation.of(log, onLog(1, 0, 0, starter).directed(directed).build());
        assertThat(log.nodeCount()).isEqualTo(json.get("nodes").getAsInt());
        assertThat(certain.replay(0).heardCount())
                .isEqualTo(json.get("reachedWhenEveryContactTells").getAsInt());

        Study.Builder study = onLog(
                json.get("tell").getAsDouble(),
                json.get("stifle").getAsDouble(),
                json.get("delta").getAsDouble(),
                starter);
        study.directed(directed).runs(json.get("runs").getAsInt());
        Estimate size = certain.with(study.build()).run(WORK).finalSize();
        double error = Math.hypot(
                size.standardError().orElseThrow(), json.get("standardError").getAsDouble());
        assertThat(size.mean()).isCloseTo(json.get("finalSize").getAsDouble(), within(4 * error));
    }

    private static Network read(String name) {
        int source = name.startsWith("tij") ? 1 : 0;
        NetworkBuilder log = Network.builder();
        for (String[] row : SharedData.rows("logs/" + name)) {
            double time = Double.parseDouble(row[(source + 2) % 3]);
            log.contact(log.node(row[source]), log.node(row[source + 1]), true, 1, time);
        }
        return log.build();
    }

    @Test
    void certainContactsGiveThePlainReplaysVeryTimes() {
        for (int seed = 0; seed < 1600; seed++) {
            Network log = randomLog(seed, 8, 10 + seed % 31, 12);
            Study.Builder asked = onLog(1, seed & 1, 0, "n0", "n1")
                    .directed((seed & 2) > 0)
                    .weighted((seed & 4) > 0)
                    .pick(Role.IMMUNE, Pick.named("n2"))
                    .pick(Role.DEBUNKER, Pick.named("n3"));
            Study study = ((seed & 8) > 0 ? asked.startTime(log.edges().start(0)) : asked).build();
            Run run = Simulation.of(log, study).replay(0);
            PlainReplay plain = new PlainReplay(log, study, seed);
            for (int node = 0; node < log.nodeCount(); node++) {
                if (node > 1 || plain.heardAt[node] < NEVER) {
                    assertThat(new double[] {run.heardAt(node), run.stoppedAt(node)})
                            .as("node %d of log %d", node, seed)
                            .containsExactly(plain.heardAt[node], plain.stoppedAt[node]);
                }
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> chanceContactsFollowThePlainReplaysLaw() {
        Network log = randomLog(5, 7, 60, 14);
        return Stream.of(
                        onLog(0.3, 0.2, 0, "n0"),
                        onLog(0.5, 0.4, 0.1, "n0", "n1", "n2").directed(true),
                        onLog(0.2, 0.1, 0.05, "n4").weighted(true).startTime(-0.5),
                        onLog(0.6, 0.3, 0.2, "n0", "n5")
                                .pick(Role.IMMUNE, Pick.named("n1"))
                                .pick(Role.DEBUNKER, Pick.named("n2")))
                .map(Study.Builder::build)
                .map(study -> dynamicTest(
                        study.chances().toString(),
                        () -> PlainReplay.assertSameLaw(
                                Simulation.of(log, study), seed -> new PlainReplay(log, study, seed), 0, 4, 10)));
    }

    @Test
    void contactsWithOneStampSeeTheStatesFromBeforeIt() {
        assertThat(oneRun("a-b@1 b-c@1", onLog(1, 0, 0, "a")).heardCount()).isEqualTo(2);

        Run repeated = oneRun("a-b@1 a-b@1", onLog(1, 1, 0, "a"));
        assertThat(repeated.stoppedAt(0)).isInfinite();

        Run stifled = oneRun("a>b@1 a>b@2 a>c@2 a>d@3", onLog(1, 1, 0, "a"));
        assertThat(times(stifled)).containsExactly(1, 1, 2, NEVER);
        assertThat(stifled.stoppedAt(0)).isEqualTo(2);
    }

    @Test
    void repeatedRowsAndWeightsAreSeparateContacts() {
        assertLastHears("a-b@1 b-a@1 a-b@2", onLog(0.5, 0, 0, "a"), 0.875);
        assertLastHears("a-b:2.5@1", onLog(0.5, 0, 0, "a").weighted(true), 1 - Math.pow(0.5, 2.5));
        assertLastHears("a-b:2.5@1", onLog(0.5, 0, 0, "a"), 0.5);
        assertLastHears("a-b:0@1", onLog(1, 0, 0, "a").weighted(true), 0);
    }

    @Test
    void forgettingCountsInTheLogsTimeFromTheStartersBeginning() {
        assertLastHears("x-y@0 a-x@1000 a-b@1100", onLog(1, 0, 0.01, "a"), Math.exp(-1));
        assertLastHears("x-y@0 a-x@1000 a-b@1100", onLog(1, 0, 0.01, "a").startTime(900), Math.exp(-2));
    }

    @Test
    void aStarterWaitsForItsFirstContactUnlessItIsToldSooner() {
        String log = "a>b@0.1 b>c@0.7 d>e@0.3";
        assertThat(times(oneRun(log, onLog(0, 0, 0, "a", "b", "d").directed(true))))
                .containsExactly(0.1, 0.7, NEVER, 0.3, NEVER);

        Run told = oneRun(log, onLog(1, 0, 0, "a", "b").directed(true));
        assertThat(times(told)).containsExactly(0.1, 0.1, 0.7, NEVER, NEVER);
        assertThat(told.informant(1)).isEmpty();
    }

    @Test
    void aStarterThatNeverSendsStillCounts() {
        String log = "x>y@5 a>b@10 a>c@20 x>y@90 z";
        assertThat(times(oneRun(log, onLog(1, 0, 0, "a", "b", "z").directed(true))))
                .containsExactly(NEVER, NEVER, 10, 10, 20, 20);

        Run alone = oneRun(log, onLog(1, 0, 0, "z"));
        assertThat(alone.heardCount()).isOne();
        assertThat(new double[] {alone.start(), alone.duration()}).containsExactly(5, 0);
    }

    @Test
    void aStartTimeLeavesOutEarlierContactsButNotItsOwn() {
        assertThat(times(oneRun("a-b@1 a-c@2 a-d@3", onLog(1, 0, 0, "a").startTime(2))))
                .containsExactly(2, NEVER, 2, 3);
    }

    @Test
    void everyTimeLiesWithinTheLog() {
        Network log = timed("a-b@1.2e9 b-c@1.3e9 c-d@1.4e9 z");
        Ensemble ensemble = Fixtures.run(log, onLog(0.9, 0.1, 1e-9).runs(500));
        Curve band = ensemble.band().median();
        assertThat(new double[] {band.time(0), band.time(band.size() - 1)}).containsExactly(1.2e9, 1.4e9);
        assertThat(IntStream.range(0, 500).mapToDouble(ensemble::duration)).allMatch(time -> time >= 0 && time <= 2e8);
        assertThat(ensemble.meanTimeHeard(3).orElseThrow()).isCloseTo(1.4e9, within(1.0));
    }

    private static double[] times(Run run) {
        return IntStream.range(0, run.nodeCount()).mapToDouble(run::heardAt).toArray();
    }
}

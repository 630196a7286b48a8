package org.hearsay.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hearsay.BadInputException;
import org.hearsay.Work;
import org.hearsay.network.Network;
import org.hearsay.theory.DegreeLaw;
import org.hearsay.theory.Degrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
    private static final Work WORK = Work.onAllCores();

    @Test
    void erdosRenyiHasPoissonDegrees() {
        Generated generated = Generator.erdosRenyi(20_000, 7).generate(1, WORK);

        assertSimple(generated.network());
        // Each within four standard errors.
        assertThat(generated.degrees().meanSquareDegree()).isCloseTo(56, within(0.3));
        assertThat(generated.degrees().assortativity().orElseThrow()).isCloseTo(0, within(0.015));
        assertThat(generated.summary())
                .startsWith("Erdős–Rényi graph, seed 1: 20,000 nodes, 70,000 links, mean degree 7.000, assortativity ");
    }

    @Test
    void erdosRenyiRunsFromEmptyToComplete() {
        assertThat(Generator.erdosRenyi(1, 0).generate(1, WORK).summary())
                .endsWith("1 node, 0 links, mean degree 0.000, assortativity undefined.");
        assertThat(Generator.erdosRenyi(30, 29).generate(1, WORK).network().linkCount())
                .isEqualTo(435);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "power-law:3,4,100; 10000; 0",
                "power-law:3,4,100; 10000; 1",
                "power-law:2.2,2,999; 5000; 0.4",
                "poisson:3; 500; 0.5",
                "regular:3; 4; 0",
                "regular:19; 20; 0.5",
                "regular:50; 60; 0",
                "regular:0; 5; 0"
            })
    void everyNodeKeepsItsDrawnDegree(String spec, int nodes, double beta) {
        DegreeLaw law = DegreeLaw.parse(spec);
        for (int seed = 1; seed <= 3; seed++) {
            Network network =
                    Generator.of(law, nodes, beta).generate(seed, WORK).network();
            int[] drawn = law.sequence(nodes, seed);

            assertSimple(network);
            assertThat(network.degree(0)).isCloseTo(drawn[0], within(1));
            assertThat(IntStream.range(1, nodes)).allMatch(node -> network.degree(node) == drawn[node]);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.2, 0.4, 0.9})
    void wellFilledClassesMixAsThePaperSays(double beta) {
        Degrees degrees = Generator.of(DegreeLaw.powerLaw(3, 4, 12), 30_000, beta)
                .generate(1, WORK)
                .degrees();

        // About five standard errors.
        assertThat(degrees.assortativity().orElseThrow()).isCloseTo(beta, within(0.02));
        assertThat(degrees.neighbourShare(0, 0)).isCloseTo((1 - beta) * degrees.endShare(0) + beta, within(0.015));
        assertThat(degrees.neighbourShare(0, 1)).isCloseTo((1 - beta) * degrees.endShare(1), within(0.015));
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson:5", "regular:4", "power-law:3,2,20"})
    void theSeedDecidesTheGraph(String spec) {
        Generator generator = Generator.of(DegreeLaw.parse(spec), 400, 0);

        assertThat(wiring(generator, 7)).isEqualTo(wiring(generator, 7)).isNotEqualTo(wiring(generator, 8));
    }

    @Test
    void refusesTheImpossible() {
        List<ThrowingCallable> impossible = List.of(
                () -> Generator.erdosRenyi(0, 0),
                () -> Generator.erdosRenyi(10, 9.5),
                () -> Generator.erdosRenyi(10, -1),
                () -> Generator.erdosRenyi(10, Double.NaN),
                () -> Generator.erdosRenyi(100_000_000, 1000),
                () -> Generator.of(DegreeLaw.regular(3), 9, 0),
                () -> Generator.of(DegreeLaw.powerLaw(3, 4, 100), 100, 0),
                () -> Generator.of(DegreeLaw.regular(2), 10, 1.5),
                () -> Generator.of(DegreeLaw.powerLaw(0.5, 1, 199), 200, 0).generate(1, WORK));

        assertThat(impossible).allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(BadInputException.class));
    }

    @Test
    void canBeCancelled() {
        assertThatThrownBy(() -> Generator.erdosRenyi(100, 3).generate(1, WORK.cancelledWhen(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    private static int[] wiring(Generator generator, long seed) {
        Network network = generator.generate(seed, WORK).network();
        return IntStream.range(0, network.links().endCount())
                .map(network.links()::target)
                .toArray();
    }

    private static void assertSimple(Network network) {
        assertThat(network.loopsDropped()).isZero();
        assertThat(network.edgesMerged()).isZero();
    }
}

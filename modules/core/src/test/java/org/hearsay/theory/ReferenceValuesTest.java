package org.hearsay.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Stream;
import org.hearsay.Work;
import org.hearsay.model.Mixing;
import org.hearsay.model.Rates;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.testing.SharedData;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the theory to values computed apart from Hearsay, with SciPy. */
class ReferenceValuesTest {
    private static final Work WORK = Work.onAllCores();

    static Set<String> networks() {
        return read("networks").getAsJsonObject().keySet();
    }

    static Stream<Named<JsonObject>> laws() {
        return read("paper").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(law -> Named.of(law.get("degrees").getAsString(), law));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void moments(String name) {
        JsonObject expected = network(name);
        Degrees degrees = Degrees.of(SharedData.network(name));

        assertThat(degrees.nodeCount()).isEqualTo(expected.get("nodes").getAsInt());
        assertThat(degrees.maxDegree()).isEqualTo(expected.get("maxDegree").getAsInt());
        assertAgrees(degrees.meanDegree(), expected.get("meanDegree"));
        assertAgrees(degrees.meanSquareDegree(), expected.get("meanSquareDegree"));
        assertAgrees(degrees.assortativity().orElseThrow(), expected.get("assortativity"));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void thresholds(String name) {
        Network network = SharedData.network(name);
        Degrees degrees = Degrees.of(network);
        JsonObject atDelta1 = network(name).getAsJsonObject("thresholdsAtDelta1");
        for (JsonElement element : network(name).getAsJsonArray("branchingThreshold")) {
            JsonObject row = element.getAsJsonObject();
            double delta = row.get("delta").getAsDouble();
            Thresholds found =
                    Thresholds.of(network, degrees, Rates.of(1, row.get("alpha").getAsDouble(), delta), WORK);
            for (Threshold threshold : Threshold.values()) {
                double expected = threshold == Threshold.BRANCHING
                        ? row.get("value").getAsDouble()
                        : delta * atDelta1.get(threshold.key()).getAsDouble();
                assertThat(found.get(threshold).orElseThrow())
                        .as(threshold.key())
                        .isCloseTo(expected, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("networks")
    void meanFieldOnANetwork(String name) {
        Network network = SharedData.network(name);
        for (JsonElement element : network(name).getAsJsonArray("cases")) {
            JsonObject row = element.getAsJsonObject();
            Study study = Study.builder().rates(rates(row)).build();
            assertAgrees(MeanField.solve(network, Degrees.of(network), study, WORK), row);
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void meanFieldOnALaw(JsonObject law) {
        Degrees degrees = DegreeLaw.parse(law.get("degrees").getAsString())
                .exact(law.get("nodes").getAsInt());
        assertAgrees(degrees.meanDegree(), law.get("meanDegree"));
        assertAgrees(degrees.lambdaC().orElseThrow(), law.get("lambdaC"));
        for (JsonElement element : law.getAsJsonArray("cases")) {
            JsonObject row = element.getAsJsonObject();
            Study study = Study.builder()
                    .rates(rates(row))
                    .mixing(Mixing.assortative(row.get("beta").getAsDouble()))
                    .build();
            assertAgrees(MeanField.solve(degrees, study, WORK), row);
        }
    }

    private static void assertAgrees(MeanField found, JsonObject row) {
        JsonObject expected = row.getAsJsonObject("meanField");
        assertThat(found.finalSize())
                .as("%s", row)
                .isCloseTo(expected.get("finalSize").getAsDouble(), within(1e-6));
        assertNear(found.peakSpreaders(), expected.get("peakSpreaders"));
        assertNear(found.peakTime().orElseThrow(), expected.get("peakTime"));
        if (expected.get("halfTime").isJsonNull()) {
            assertThat(found.halfTime()).isEmpty();
        } else {
            assertNear(found.halfTime().orElseThrow(), expected.get("halfTime"));
        }
    }

    private static void assertAgrees(double found, JsonElement expected) {
        assertThat(found).isCloseTo(expected.getAsDouble(), within(1e-6));
    }

    private static void assertNear(double found, JsonElement expected) {
        assertThat(found).isCloseTo(expected.getAsDouble(), withinPercentage(0.1));
    }

    private static Rates rates(JsonObject row) {
        return Rates.of(
                row.get("lambda").getAsDouble(),
                row.get("alpha").getAsDouble(),
                row.get("delta").getAsDouble());
    }

    private static JsonObject network(String name) {
        return read("networks").getAsJsonObject().getAsJsonObject(name);
    }

    private static JsonElement read(String name) {
        return JsonParser.parseReader(new InputStreamReader(
                ReferenceValuesTest.class.getResourceAsStream("/reference/" + name + ".json"), StandardCharsets.UTF_8));
    }
}

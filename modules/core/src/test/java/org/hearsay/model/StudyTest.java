package org.hearsay.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hearsay.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyTest {
    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 1e300, 1e-300})
    void refusesARateByName(double bad) {
        assertThatThrownBy(() -> Rates.of(bad, 1, 1)).hasMessageContaining("lambda");
        assertThatThrownBy(() -> Rates.of(1, bad, 1)).hasMessageContaining("alpha");
        assertThatThrownBy(() -> Rates.of(1, 1, bad)).hasMessageContaining("delta");
    }

    static Stream<UnaryOperator<Study.Builder>> contradictions() {
        return Stream.of(
                study -> study.starters(Pick.NONE),
                study -> study.runs(0),
                study -> study.step(1.5),
                study -> study.step(Double.NaN),
                study -> study.step(0.1).timed(true),
                study -> study.startTime(3),
                study -> study.chances(Chances.of(1, 0)),
                study -> study.timed(true).chances(Chances.of(1.1, 0)),
                study -> study.mutualStifling(true).directed(true));
    }

    @ParameterizedTest
    @MethodSource("contradictions")
    void refusesSettingsThatCannotHold(UnaryOperator<Study.Builder> change) {
        assertThatThrownBy(() -> change.apply(Study.builder()).build()).isInstanceOf(BadInputException.class);
    }

    @Test
    void everySettingSurvivesACopyAndCountsInEquality() {
        List<UnaryOperator<Study.Builder>> changes = List.of(
                study -> study,
                study -> study.method(Method.SIMULATION),
                study -> study.rates(Rates.sir(1, 1)),
                study -> study.starters(Pick.highestDegree(1)),
                study -> study.pick(Role.IMMUNE, Pick.named("a")),
                study -> study.pick(Role.DEBUNKER, Pick.named("a")),
                study -> study.runs(2),
                study -> study.rngSeed(2),
                study -> study.mixing(Mixing.UNCORRELATED),
                study -> study.directed(true),
                study -> study.weighted(true),
                study -> study.timed(true),
                study -> study.timed(true).chances(Chances.of(1, 0)),
                study -> study.timed(true).startTime(3),
                study -> study.step(0.1),
                study -> study.mutualStifling(true));

        assertThat(changes.stream().map(change -> change.apply(Study.builder()).build()))
                .doesNotHaveDuplicates()
                .allMatch(study -> study.toBuilder().build().equals(study));
    }
}

package org.hearsay.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class EstimateTest {
    @Test
    void theIntervalFollowsStudentsT() {
        Estimate estimate = Estimate.of(DoubleStream.of(1, 2, 3, 4, 5));

        assertThat(estimate.mean()).isEqualTo(3);
        assertThat(estimate.standardError()).hasValueCloseTo(Math.sqrt(0.5), within(1e-12));
        assertThat(estimate.margin()).hasValueCloseTo(2.776445 * Math.sqrt(0.5), within(1e-5));
    }

    @Test
    void oneValueHasNoUncertaintyToReport() {
        Estimate estimate = Estimate.of(DoubleStream.of(7));

        assertThat(estimate.standardError()).isEmpty();
        assertThat(estimate.margin()).isEmpty();
    }
}

package org.hearsay.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StableOrderProperties {
    private static final double[] VALUES = {
        Double.NEGATIVE_INFINITY,
        -2.5,
        Math.nextUp(-2.5),
        -0.0,
        0.0,
        1e-300,
        Math.nextUp(1.0),
        1,
        1,
        Math.PI,
        Double.POSITIVE_INFINITY
    };

    private static double valueOf(int item) {
        return VALUES[Math.floorMod(item, VALUES.length)];
    }

    @Property(seed = "1", tries = 100)
    void theOrderIsThatOfJavasOwnStableSort(@ForAll List<@IntRange(min = -50, max = 50) Integer> items) {
        int[] given = items.stream().mapToInt(Integer::intValue).toArray();
        Comparator<Integer> rising = Comparator.comparingDouble(StableOrderProperties::valueOf);

        assertThat(StableOrder.rising(IntStream.of(given), StableOrderProperties::valueOf))
                .containsExactlyElementsOf(items.stream().sorted(rising).collect(Collectors.toList()));
        assertThat(StableOrder.falling(IntStream.of(given), StableOrderProperties::valueOf))
                .containsExactlyElementsOf(
                        items.stream().sorted(rising.reversed()).collect(Collectors.toList()));
    }
}

package org.hearsay.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class HostTest {
    @Test
    void callsByNameAndTakesAStringForAConstant() {
        assertThat(Host.of("word").call("length").as(Integer.class)).contains(4);
        assertThat(Host.of(DayOfWeek.MONDAY)
                        .call("getDisplayName", "NARROW", Locale.UK)
                        .as(String.class))
                .contains("M");
    }

    @Test
    void whateverIsMissingOrThrowsIsAbsent() {
        assertThat(Host.service("org.gephi.NoSuchController").call("getModel").isTrue())
                .isFalse();
        assertThat(Host.of("word").call("noSuchMethod").isPresent()).isFalse();
        assertThat(Host.of("word").call("charAt", 99).isPresent()).isFalse();
        assertThat(Host.of("word").call("charAt", "wrong type").isPresent()).isFalse();
        assertThat(Host.of("word").as(Double.class)).isEmpty();
    }

    @Test
    void withoutACanvasNothingIsSelected() {
        assertThat(Canvas.selectedIds()).isEmpty();
    }
}

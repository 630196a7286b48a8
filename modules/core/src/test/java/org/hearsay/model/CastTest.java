package org.hearsay.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.hearsay.network.Network;
import org.junit.jupiter.api.Test;

class CastTest {
    private static final Network PATH =
            Network.builder().link("a", "b").link("b", "c").link("c", "d").build();

    private static Cast cast(Pick starters, Pick immune) {
        return Cast.of(
                PATH,
                Study.builder().starters(starters).pick(Role.IMMUNE, immune).build());
    }

    @Test
    void hubsAreTakenFromTheNodesWithoutANamedRole() {
        Cast cast = cast(Pick.named("b"), Pick.highestDegree(1));

        assertThat(cast.fixed(Role.IMMUNE).mapToObj(PATH::id)).containsExactly("c");
        assertThat(cast.freeCount()).isEqualTo(2);
    }

    @Test
    void refusesAnUnknownStarter() {
        assertThatThrownBy(() -> cast(Pick.named("z"), Pick.NONE))
                .hasMessage("The starter \"z\" is not a node of this graph.");
    }

    @Test
    void refusesANodeWithTwoRoles() {
        assertThatThrownBy(() -> cast(Pick.named("a"), Pick.named("a"))).hasMessageContaining("only one role");
    }

    @Test
    void refusesMoreStartersThanFreeNodes() {
        assertThat(cast(Pick.random(1), Pick.named("a", "b", "c")).drawn(Role.STARTER))
                .isEqualTo(1);
        assertThatThrownBy(() -> cast(Pick.random(2), Pick.named("a", "b", "c")))
                .hasMessage("There cannot be 2 starters: the graph has 1 node free for the role.");
    }
}

package org.hearsay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hearsay.model.Method;
import org.hearsay.model.Pick;
import org.hearsay.model.Rates;
import org.hearsay.model.Role;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.theory.Threshold;
import org.jgrapht.Graph;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HearsayTest {
    @Test
    void findsEverythingOnAJGraphTGraph() {
        Graph<Integer, DefaultEdge> petersen = NamedGraphGenerator.petersenGraph();
        Findings findings = Hearsay.run(petersen, Study.DEFAULT);

        assertThat(findings.degrees().lambdaC()).hasValueCloseTo(1 / 3.0, within(1e-12));
        assertThat(findings.thresholds().get(Threshold.NON_BACKTRACKING)).hasValueCloseTo(1.0, within(1e-6));
        assertThat(findings.uncorrelatedMeanField().orElseThrow().finalSize())
                .as("a regular graph has no correlations")
                .isCloseTo(findings.meanField().orElseThrow().finalSize(), within(1e-6));
        assertThat(findings.shownRun().orElseThrow().number())
                .isEqualTo(findings.ensemble().orElseThrow().typicalRun());
    }

    @ParameterizedTest
    @EnumSource
    void computesOnlyTheMethodAskedForAndGroupsAddUpToItsFinalSize(Method method) {
        Network path =
                Network.builder().link("a", "b").link("b", "c").link("c", "d").build();
        Findings findings = Hearsay.run(path, Study.builder().method(method).build());
        double finalSize = findings.ensemble()
                .map(ensemble -> ensemble.finalSize().mean())
                .orElseGet(() -> findings.meanField().orElseThrow().finalSize());

        assertThat(findings.ensemble().isPresent()).isEqualTo(method.simulates());
        assertThat(findings.meanField().isPresent()).isEqualTo(method.solvesMeanField());
        assertThat(GroupReach.of(findings, node -> node == 0 ? "end" : "rest").stream()
                        .mapToDouble(group -> group.share() * group.nodes() / 4)
                        .sum())
                .isCloseTo(finalSize, within(1e-9));
    }

    @Test
    void theMeanFieldKnowsWhatNamedNodesDo() {
        Network ring =
                Network.builder().link("a", "b").link("b", "c").link("c", "a").build();
        Study study = Study.builder()
                .method(Method.MEAN_FIELD)
                .starters(Pick.named("a"))
                .pick(Role.IMMUNE, Pick.named("b"))
                .build();
        Findings findings = Hearsay.run(ring, study);
        NodeReach reach = NodeReach.of(findings);

        assertThat(reach.heardChance(0)).isEqualTo(1);
        assertThat(reach.meanTimeHeard(0)).hasValue(0);
        assertThat(reach.heardChance(1)).isZero();
        assertThat(reach.meanTimeHeard(1)).isEmpty();
        assertThat(reach.heardChance(2))
                .isCloseTo(3 * findings.meanField().orElseThrow().finalSize() - 1, within(1e-9));
    }

    /** The other end hears after a wait of mean 1, so the pair's mean is 0.5; the tolerance is four standard errors. */
    @Test
    void aGroupThatCannotBeReachedHasNoTime() {
        Network pairs = Network.builder().link("a", "b").link("c", "d").build();
        Study study = Study.builder()
                .starters(Pick.named("a"))
                .rates(Rates.of(1, 0, 0))
                .runs(10_000)
                .build();
        List<GroupReach> groups = GroupReach.of(Hearsay.run(pairs, study), node -> node < 2 ? "near" : "far");

        assertThat(groups).extracting(GroupReach::name).containsExactly("near", "far");
        assertThat(groups).extracting(GroupReach::share).containsExactly(1.0, 0.0);
        assertThat(groups.get(0).meanTimeHeard()).hasValueCloseTo(0.5, within(0.02));
        assertThat(groups.get(1).meanTimeHeard()).isEmpty();
    }
}

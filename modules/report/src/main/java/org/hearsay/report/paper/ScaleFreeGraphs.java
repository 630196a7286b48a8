package org.hearsay.report.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hearsay.Work;
import org.hearsay.report.chart.Axis;
import org.hearsay.report.text.Numbers;
import org.hearsay.sweep.Grid;
import org.hearsay.sweep.SweepLine;
import org.hearsay.theory.Degrees;

/** Figures 3 and 4: the final size on uncorrelated scale-free degrees. */
final class ScaleFreeGraphs {
    private ScaleFreeGraphs() {}

    static Section of(Setup setup, Work work) {
        int nodes = setup.sizes().nodes();
        Degrees degrees = setup.scaleFreeDegrees(nodes);
        Figure third = Drawing.finalSizes("3", "Final size on scale-free degrees", degrees, setup, work.part(0, 0.5));
        double[] thresholds = Measures.thresholds(degrees, work.part(0.5, 0.8));
        double random = Measures.threshold(setup.randomDegrees(), 0, work.quietly());
        double[] bySize = {
            Measures.threshold(setup.scaleFreeDegrees(nodes / 100), 0, work.quietly()),
            Measures.threshold(setup.scaleFreeDegrees(nodes / 10), 0, work.quietly()),
            thresholds[0]
        };

        Figure fourth = new Figure(
                        "4",
                        "The stretched exponential",
                        Axis.linear("1/λ"),
                        Axis.log("Final size R").percent().from(0.001).to(1),
                        "Dots are solutions, and lines are fits of R = B exp(−C/λ), from λ = 0.08 to 0.25.")
                .columns("inverseLambda", "finalSize");
        List<Double> lambdas = Grid.evenly(4, 12, Math.min(9, setup.sizes().points())).stream()
                .map(inverse -> 1 / inverse)
                .collect(Collectors.toList());
        List<SweepLine> lines = setup.sweep(degrees, 0, lambdas, Setup.ALPHAS, work.part(0.8, 1));
        double[] constants = new double[lines.size()];
        double[] explained = new double[lines.size()];
        for (int index = 0; index < constants.length; index++) {
            double[] x = Arrays.stream(Setup.lambdas(lines.get(index)))
                    .map(lambda -> 1 / lambda)
                    .toArray();
            double[] y = Setup.finalSizes(lines.get(index));
            SimpleRegression fit =
                    Measures.fit(x, Arrays.stream(y).map(Math::log).toArray(), true);
            constants[index] = -fit.getSlope();
            explained[index] = fit.getRSquare();
            double[] ends = {Claim.least(x), Claim.most(x)};
            Drawing.withFit(fourth, index, x, y, ends, inverse -> Math.exp(fit.predict(inverse)));
        }
        return new Section(
                Section.opening(
                        "Scale-free networks",
                        Drawing.describe(degrees)
                                + " The hubs lower the threshold, and the curves leave it far more gently."),
                List.of(third, fourth),
                List.of(
                        new Claim(
                                "On scale-free networks the threshold is far lower (Figure 3).",
                                "At most half that of the random graph",
                                Numbers.brief(thresholds[0]) + " against " + Numbers.brief(random),
                                thresholds[0] <= random / 2),
                        new Claim(
                                "That threshold does not depend on α (Figure 3).",
                                "It varies by at most 5% from α = 0 to 1",
                                "λc = " + Claim.range(thresholds),
                                Claim.spread(thresholds) <= 0.05),
                        new Claim(
                                "It falls as the network grows.",
                                "From " + Numbers.count(nodes / 100) + " to " + Numbers.count(nodes / 10) + " to "
                                        + Numbers.count(nodes) + " nodes",
                                "λc = " + Claim.list(bySize),
                                Claim.falls(bySize)),
                        new Claim(
                                "There R ∼ exp(−C/λ) (Figure 4).",
                                "Each line explains at least 99% of the variance of log R",
                                "At least " + Numbers.percent(Claim.least(explained)),
                                Claim.least(explained) >= 0.99),
                        new Claim(
                                "C depends only weakly on α (Figure 4).",
                                "It varies by at most 25% from α = 0 to 1",
                                "C = " + Claim.list(constants) + ": a spread of "
                                        + Numbers.roughPercent(Claim.spread(constants)) + ", and of "
                                        + Numbers.roughPercent(
                                                Claim.spread(Arrays.copyOfRange(constants, 1, constants.length)))
                                        + " without α = 0",
                                Claim.spread(constants) <= 0.25)));
    }
}

package org.hearsay.report.paper;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.hearsay.Work;
import org.hearsay.report.chart.Axis;
import org.hearsay.report.text.Numbers;
import org.hearsay.sweep.Grid;
import org.hearsay.sweep.SweepLine;
import org.hearsay.theory.Degrees;

/** Figures 1 and 2: the final size on Erdős–Rényi degrees. */
final class RandomGraphs {
    private static final double CLAIMED_THRESHOLD = 0.125;

    private RandomGraphs() {}

    static Section of(Setup setup, Work work) {
        Degrees degrees = setup.randomDegrees();
        double lambdaC = degrees.lambdaC().orElseThrow();
        Figure first = Drawing.finalSizes("1", "Final size on Erdős–Rényi degrees", degrees, setup, work.part(0, 0.4));
        double[] thresholds = Measures.thresholds(degrees, work.part(0.4, 0.6));

        Figure second = new Figure(
                        "2",
                        "Just above the threshold",
                        Axis.linear("λ − λc").from(0),
                        Figure.FINAL_SIZE,
                        "Dots are solutions, and lines are fits of R = A(λ − λc).")
                .columns("lambdaLessThreshold", "finalSize");
        List<Double> near = Grid.evenly(lambdaC + 0.001, lambdaC + 0.005, 5);
        List<SweepLine> lines = setup.sweep(degrees, 0, near, Setup.ALPHAS, work.part(0.6, 1));
        double[] slopes = new double[lines.size()];
        double worstMiss = 0;
        for (int index = 0; index < slopes.length; index++) {
            double[] x = Arrays.stream(Setup.lambdas(lines.get(index)))
                    .map(lambda -> lambda - lambdaC)
                    .toArray();
            double[] y = Setup.finalSizes(lines.get(index));
            SimpleRegression fit = Measures.fit(x, y, false);
            slopes[index] = fit.getSlope();
            worstMiss = Math.max(worstMiss, Measures.worstMiss(fit, x, y) / Claim.most(y));
            Drawing.withFit(second, index, x, y, new double[] {0, Claim.most(x)}, fit::predict);
        }
        return new Section(
                Section.opening(
                        "Random graphs",
                        Drawing.describe(degrees)
                                + " Below λc the rumour reaches next to nobody, whatever α is. Above it, "
                                + "stifling lowers the final size."),
                List.of(first, second),
                List.of(
                        new Claim(
                                "On Erdős–Rényi graphs λc ≈ 0.125, for every α (Figure 1).",
                                "Within 2% at α = 0, 0.25, 0.5, 0.75 and 1",
                                "λc = " + Claim.range(thresholds),
                                Arrays.stream(thresholds)
                                        .allMatch(value -> Math.abs(value / CLAIMED_THRESHOLD - 1) <= 0.02)),
                        new Claim(
                                "Near the threshold R ≈ A(λ − λc) (Figure 2).",
                                "No point is off its line by more than 5% of the line's largest R",
                                "At most " + Numbers.percent(worstMiss) + " off",
                                worstMiss <= 0.05),
                        new Claim(
                                "A falls as α grows (Figure 2).",
                                "At each step of α from 0 to 1",
                                "A = " + Claim.list(slopes),
                                Claim.falls(slopes))));
    }
}

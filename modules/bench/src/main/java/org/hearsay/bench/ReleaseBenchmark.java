package org.hearsay.bench;

import static org.hearsay.bench.MarkdownTable.time;
import static org.hearsay.bench.MarkdownTable.times;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hearsay.model.Role;

/** The waits that users meet, each beside an earlier release if one is given. Every measure is a process of its own. */
final class ReleaseBenchmark {
    /** Two times count as the same within this factor, which is about the noise of an idle machine. */
    private static final double SAME = 1.1;

    private static final int ROUNDS = 3;

    private final BenchmarkContext lab;
    private final MarkdownTable table;
    private final BuiltRelease ours;
    private final Optional<BuiltRelease> earlier;
    private final String earlierName;
    private final Path mail;
    private final String mailName;

    /** Measures one release. The first number is in seconds. */
    @FunctionalInterface
    private interface Measure {
        double[] of(BuiltRelease release) throws IOException;
    }

    ReleaseBenchmark(BenchmarkContext lab, MarkdownTable table) throws IOException {
        this.lab = lab;
        this.table = table;
        ours = lab.thisRelease();
        earlier = lab.earlierRelease();
        earlierName = earlier.isPresent() ? earlier.get().version() : "";
        String file = lab.isSmall() ? BenchmarkContext.ARENAS : BenchmarkContext.ENRON;
        mail = lab.file(file);
        mailName = BenchmarkContext.title(file);
    }

    void wholeJob() throws IOException {
        wholeJob(mailName, mail);
        int nodes = lab.scaled(60_000);
        wholeJob(randomName(nodes), lab.randomPairs(nodes, ""));
    }

    private void wholeJob(String name, Path file) throws IOException {
        Path out = lab.scratch("out");
        Measure simulate = release -> new double[] {release.seconds("-Xmx1g", "simulate", file, "--out", out)};
        // Release 0.1.0 needs more than 1 GB.
        Measure run =
                release -> new double[] {release.seconds(release == ours ? "-Xmx1g" : "", "run", file, "--out", out)};
        // The two commands take turns as well, since their ratio is what counts and the machine's speed drifts.
        Rounds simulations = new Rounds(simulate);
        Rounds runs = new Rounds(run);
        for (int round = 0; round < ROUNDS; round++) {
            simulations.play();
            runs.play();
        }
        double simulating = simulations.print("`simulate --out` on " + name, 1 / SAME)[0];
        double running = runs.print("`run` on " + name, 1)[0];
        table.result(
                "`run` on " + name + " in a heap of 1 GB",
                time(running),
                "`simulate --out` " + time(simulating),
                times(running / simulating) + " the time",
                "at most 3×",
                running <= 3 * simulating);
    }

    void layout() throws IOException {
        layout(BenchmarkContext.title(BenchmarkContext.EU_CORE), lab.file(BenchmarkContext.EU_CORE), 1.5);
        layout(mailName, mail, 5);
    }

    private void layout(String name, Path file, double limit) throws IOException {
        double seconds = compare("Laying out " + name, 1, release -> release.probe("layout", file), 1)[0];
        table.verdict("Laying out " + name, "under " + time(limit), seconds < limit);
    }

    void firstFrame() throws IOException {
        String work = "From Run to painted nodes on " + mailName + ", without Gephi's windows, ";
        compare(
                work + "after the form has waited",
                ROUNDS,
                each -> each.probe("run", mail, each == ours ? "ahead" : "cold"),
                2);
        compare(work + "pressed at once", ROUNDS, each -> each.probe("run", mail), 1 / SAME);
    }

    void engine() throws IOException {
        // One set of rates for each engine.
        for (List<Double> rates : List.of(List.of(1.0, 0.5, 1.0), List.of(0.125, 0.0, 1.0), List.of(0.3, 5.0, 0.0))) {
            // Runs are short where α is far above λ, and it takes many for the time to be the engine's own.
            int runs = rates.get(1) > 10 * rates.get(0) ? 40_000 : 400;
            compare(
                    mailName + " at (" + MarkdownTable.number(rates.get(0)) + ", " + MarkdownTable.number(rates.get(1))
                            + ", " + MarkdownTable.number(rates.get(2)) + ")",
                    ROUNDS,
                    release -> release.probe("engine", mail, rates.get(0), rates.get(1), rates.get(2), runs),
                    1 / SAME);
        }
    }

    void ranking() throws IOException {
        atEqualError("`rank` on " + mailName + ", 4 runs a node", release -> release.probe("rank", mail, 4), 5);
        int nodes = lab.scaled(20_000);
        double small = ours.probe("rank", lab.randomPairs(nodes / 10, ""), 16)[0];
        double large = ours.probe("rank", lab.randomPairs(nodes, ""), 16)[0];
        growth("`rank` on " + randomName(nodes) + ", 16 runs a node", large, small, 40);
    }

    void searches() throws IOException {
        atEqualError("`sweep` on " + mailName + ", 4 points of 2,000 runs", each -> each.probe("sweep", mail), 1);
        Measure choose = release -> release.probe("choose", lab.file(BenchmarkContext.GR_QC), Role.STARTER, 1);
        if (!lab.isSmall()) {
            compare("`choose` one starter on " + BenchmarkContext.title(BenchmarkContext.GR_QC), 1, choose, 1);
        }
    }

    /** The time to a given error is as the time of a job times its variance. */
    private void atEqualError(String work, Measure measure, double target) throws IOException {
        double[] now = measure.of(ours);
        if (earlier.isEmpty()) {
            table.plain(work, time(now[0]));
            return;
        }
        double[] before = measure.of(earlier.get());
        double gain = before[0] * before[1] / (now[0] * now[1]);
        table.result(
                work,
                time(now[0]),
                earlierName + " " + time(before[0]),
                times(gain) + " as fast at equal error",
                times(target),
                gain >= target);
    }

    void loading() throws IOException {
        int nodes = lab.scaled(BenchmarkContext.MILLION);
        Path named = lab.randomPairs(nodes, "user");
        Path small = lab.randomPairs(nodes, "");
        Path large = lab.randomPairs(10 * nodes, "");
        compare(
                "Loading " + randomName(nodes) + ", with names",
                1,
                each -> each.probe("load", named, ROUNDS),
                1 / SAME);
        double[] fewer = compare(
                "Loading " + randomName(nodes) + ", with numbers",
                1,
                release -> release.probe("load", small, ROUNDS),
                1 / SAME);
        String work = "Loading " + randomName(10 * nodes) + ", with numbers";
        double[] more = compare(work, 1, release -> release.probe("load", large, ROUNDS), 1);
        growth(work, more[0], fewer[0], 15);
        table.result(
                "Heap in use once they are loaded",
                megabytes(more[1]),
                "a tenth of the nodes " + megabytes(fewer[1]),
                times(more[1] / fewer[1]) + " as much",
                "at most 12×",
                more[1] <= 12 * fewer[1]);
    }

    private void growth(String work, double large, double small, double most) {
        table.result(
                work,
                time(large),
                "a tenth of the nodes " + time(small),
                times(large / small) + " the time",
                "at most " + times(most),
                large <= most * small);
    }

    /** Prints a row for releases that take turns, and returns the numbers of our fastest round. */
    private double[] compare(String work, int rounds, Measure measure, double target) throws IOException {
        Rounds all = new Rounds(measure);
        for (int round = 0; round < rounds; round++) {
            all.play();
        }
        return all.print(work, target);
    }

    static String randomName(int nodes) {
        return String.format(Locale.ROOT, "%,d nodes linked at random", nodes);
    }

    private static String megabytes(double bytes) {
        return MarkdownTable.number(bytes / (1 << 20)) + " MB";
    }

    /** Each release's fastest round so far of one measure. */
    private final class Rounds {
        private final Measure measure;
        private double[] best = {Double.POSITIVE_INFINITY};
        private double before = Double.POSITIVE_INFINITY;

        Rounds(Measure measure) {
            this.measure = measure;
        }

        void play() throws IOException {
            double[] found = measure.of(ours);
            best = found[0] < best[0] ? found : best;
            if (earlier.isPresent()) {
                before = Math.min(before, measure.of(earlier.get())[0]);
            }
        }

        double[] print(String work, double target) {
            if (earlier.isPresent()) {
                table.speedUp(work, best[0], earlierName, before, target);
            } else {
                table.plain(work, time(best[0]));
            }
            return best;
        }
    }
}

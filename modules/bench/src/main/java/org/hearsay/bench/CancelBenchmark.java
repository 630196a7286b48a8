package org.hearsay.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.hearsay.Findings;
import org.hearsay.Hearsay;
import org.hearsay.Work;
import org.hearsay.bridge.WorkspaceRumour;
import org.hearsay.bridge.graph.GraphArrangement;
import org.hearsay.bridge.graph.WeightSource;
import org.hearsay.bridge.headless.GraphDocument;
import org.hearsay.files.NetworkFile;
import org.hearsay.files.format.ReadOptions;
import org.hearsay.model.Role;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.strategy.Choice;
import org.hearsay.strategy.Ranking;
import org.hearsay.sweep.Grid;
import org.hearsay.sweep.Sweep;

/** The longest that a Cancel could wait: each step runs to its end, and the time between its looks at Cancel is taken. */
final class CancelBenchmark {
    private final MarkdownTable table;
    private double longest;
    private String slowest = "";
    private int steps;

    private CancelBenchmark(MarkdownTable table) {
        this.table = table;
    }

    static void measure(BenchmarkContext lab, MarkdownTable table) throws IOException {
        CancelBenchmark watch = new CancelBenchmark(table);
        String file = lab.isSmall() ? BenchmarkContext.ARENAS : BenchmarkContext.ENRON;
        watch.studies(lab.network(file), " on " + BenchmarkContext.title(file), lab.scratch("cancel.gexf"));
        watch.large(lab, lab.scaled(BenchmarkContext.MILLION));
        table.result(
                "The longest wait for a Cancel, in " + watch.steps + " long steps",
                MarkdownTable.time(watch.longest),
                "",
                "in " + watch.slowest,
                "under 1 s",
                watch.longest < 1);
    }

    private void studies(Network network, String where, Path gexf) {
        Study few = Study.builder().runs(4).build();
        step("`rank`" + where, work -> Ranking.of(network, few, work));
        Grid grid = Grid.of(List.of(0.25, 1.0), List.of(0.5));
        step("`sweep`" + where, work -> Sweep.of(network, Study.DEFAULT, grid, work));
        step("`choose`" + where, work -> Choice.of(network, few, Role.IMMUNE, 5, 5000, work));
        try (GraphDocument document = GraphDocument.of(network, BenchmarkContext.ALL_CORES)) {
            WorkspaceRumour rumour = document.rumour();
            step(
                    "Arrange" + where,
                    work -> GraphArrangement.layOut(rumour.model().getGraph(), work));
            step("Run" + where, work -> rumour.run(Study.DEFAULT, WeightSource.GEPHI, work));
            step("writing the GEXF" + where, work -> {
                document.writeGexf(gexf, work);
                return gexf;
            });
        }
    }

    private void large(BenchmarkContext lab, int nodes) {
        String where = " on " + ReleaseBenchmark.randomName(nodes);
        Path file = lab.randomPairs(nodes, "");
        Network network = step("loading" + where, work -> NetworkFile.read(file, ReadOptions.defaults(), work))
                .network();
        Study study = Study.builder().runs(20).build();
        Findings findings = step("the study" + where, work -> Hearsay.spread(network, study, work));
        step("the thresholds" + where, work -> Hearsay.withTheory(findings, work));
    }

    private <T> T step(String name, Function<Work, T> job) {
        Looks looks = new Looks();
        looks.note();
        T result = job.apply(BenchmarkContext.ALL_CORES.cancelledWhen(() -> {
            looks.note();
            return false;
        }));
        looks.note();
        double seconds = looks.longestGap.get() * 1e-9;
        table.verdict("Cancel waits " + MarkdownTable.time(seconds) + " in " + name, "under 1 s", seconds < 1);
        steps++;
        if (seconds > longest) {
            longest = seconds;
            slowest = name;
        }
        return result;
    }

    /** When each thread last looked at Cancel, and the most nanoseconds that any went without. */
    private static final class Looks {
        private final Map<Thread, Long> latest = new ConcurrentHashMap<>();
        private final AtomicLong longestGap = new AtomicLong();

        void note() {
            long now = System.nanoTime();
            Long before = latest.put(Thread.currentThread(), now);
            longestGap.accumulateAndGet(before == null ? 0 : now - before, Math::max);
        }
    }
}

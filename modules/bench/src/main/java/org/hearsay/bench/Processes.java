package org.hearsay.bench;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.hearsay.model.Study;
import org.hearsay.simulation.Simulation;

/** The command line as whole processes, and the cost of loading large edge lists. */
final class Processes {
    private Processes() {}

    static void describe(Lab lab, Table table) throws IOException {
        ProcessBuilder command = hearsay(lab, "describe", lab.file(Lab.EU_CORE).toString());
        within(lab, table, "`describe` on email-Eu-core", 1, command);
    }

    static void strategy(Lab lab, Table table) throws IOException {
        within(
                lab,
                table,
                "`rank` on email-Eu-core",
                15,
                hearsay(lab, "rank", lab.file(Lab.EU_CORE).toString()));
        String enron = lab.file(Lab.ENRON).toString();
        within(
                lab,
                table,
                "`choose` 10 starters on email-Enron",
                60,
                hearsay(lab, "choose", enron, "--role", "starter", "--count", "10"));
        within(
                lab,
                table,
                "`choose` 734 debunkers on email-Enron",
                60,
                hearsay(lab, "choose", enron, "--role", "debunker", "--count", "734"));
    }

    private static void within(Lab lab, Table table, String work, int limit, ProcessBuilder command)
            throws IOException {
        double seconds = Race.run(limit > 1 ? 1 : 5, Race.whole(() -> lab.execute(command)))[0];
        table.result(work + ", whole process", Table.time(seconds), "", "", "under " + limit + " s", seconds < limit);
    }

    static void heap(Lab lab, Table table) throws IOException {
        simulate(lab, table, "10⁶ nodes and 3.5 million links", edgeList(lab, Lab.MILLION), 300, 512);
    }

    static void tenfold(Lab lab, Table table) throws IOException {
        Path large = edgeList(lab, 10 * Lab.MILLION);
        simulate(lab, table, "10⁷ nodes and 35 million links", large, 10, 4096);
        Path small = edgeList(lab, Lab.MILLION);
        load(small);
        double[] before = load(small);
        double[] after = load(large);
        growth(table, "Loading 10⁷ nodes", Table.time(after[0]), Table.time(before[0]), after[0] / before[0]);
        growth(
                table,
                "Heap in use once they are loaded",
                megabytes(after[1]),
                megabytes(before[1]),
                after[1] / before[1]);
    }

    private static void growth(Table table, String work, String after, String before, double ratio) {
        table.result(work, after, "10⁶ nodes " + before, Table.times(ratio) + " as much", "at most 12×", ratio <= 12);
    }

    private static void simulate(Lab lab, Table table, String size, Path file, int runs, int heapMegabytes) {
        ProcessBuilder command = hearsay(lab, "simulate", file.toString(), "--runs", Integer.toString(runs));
        command.environment().put("JAVA_OPTS", "-Xmx" + heapMegabytes + "m");
        String work = "`simulate`, " + runs + " runs on " + size + ", whole process";
        String target = "a heap of " + heapMegabytes + " MB";
        try {
            double seconds = Race.seconds(() -> lab.execute(command));
            table.result(work, Table.time(seconds), "", "fits", target, true);
        } catch (IOException e) {
            System.err.println(e.getMessage());
            table.result(work, "", "", "fails", target, false);
        }
    }

    private static ProcessBuilder hearsay(Lab lab, String... words) {
        ProcessBuilder command = new ProcessBuilder(words);
        command.command().add(0, lab.inCheckout("hearsay").toString());
        return command;
    }

    /** The seconds from a file to a prepared simulation, and the bytes that it then holds. */
    private static double[] load(Path file) throws IOException {
        long before = liveBytes();
        long began = System.nanoTime();
        Simulation simulation = Simulation.of(Lab.read(file), Study.DEFAULT);
        double seconds = (System.nanoTime() - began) * 1e-9;
        long bytes = liveBytes() - before;
        Reference.reachabilityFence(simulation);
        return new double[] {seconds, bytes};
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }

    private static String megabytes(double bytes) {
        return Table.number(bytes / (1 << 20)) + " MB";
    }

    /** Random pairs for a mean degree of 7, in no order, which is the hard case for a reader. */
    private static Path edgeList(Lab lab, int nodes) throws IOException {
        Path file = lab.scratch("random-" + nodes + ".txt");
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            for (long left = 7L * nodes / 2; left > 0; left--) {
                out.write(random.nextInt(nodes) + " " + random.nextInt(nodes) + "\n");
            }
        }
        return file;
    }
}

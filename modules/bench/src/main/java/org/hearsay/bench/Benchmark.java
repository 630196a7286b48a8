package org.hearsay.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measures Hearsay beside its peers and prints Markdown. {@code modules/bench/run} builds and starts it. */
public final class Benchmark {
    private Benchmark() {}

    private static Map<String, Section> sections() {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("social", Engines::social);
        sections.put("others", Engines::others);
        sections.put("million", Engines::million);
        sections.put("igraph", Igraph::measure);
        sections.put("weights", Engines::weights);
        sections.put("threads", Engines::threads);
        sections.put("dying", Engines::dying);
        sections.put("regimes", Regimes::measure);
        sections.put("mean-field", MeanFields::measure);
        sections.put("describe", Processes::describe);
        sections.put("heap", Processes::heap);
        sections.put("tenfold", Processes::tenfold);
        sections.put("gephi", InGephi::measure);
        sections.put("strategy", Processes::strategy);
        sections.put("gains", Strategies::gains);
        return sections;
    }

    /** Takes the checkout's root, then {@code [--data DIR] [SECTION...]}. */
    public static void main(String[] arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(arguments));
        Path root = Path.of(words.remove(0));
        Path data = root.resolve("../shared/data");
        if (words.size() >= 2 && words.get(0).equals("--data")) {
            data = Path.of(words.remove(1));
            words.remove(0);
        }
        Map<String, Section> sections = sections();
        if (!sections.keySet().containsAll(words) || !Files.isDirectory(data.resolve("networks"))) {
            System.err.println("usage: modules/bench/run [--data DIR] [SECTION...]");
            System.err.println("DIR holds networks/ with the data sets that docs/speed.md lists.");
            System.err.println("The sections are " + String.join(", ", sections.keySet()) + ".");
            System.exit(2);
        }
        Table table = new Table(new PrintStream(System.out, true, StandardCharsets.UTF_8));
        try (Lab lab = new Lab(root, data)) {
            table.paragraph(Lab.machine());
            for (String name : words.isEmpty() ? sections.keySet() : words) {
                sections.get(name).measure(lab, table);
            }
        }
        // The Gephi Toolkit leaves threads running.
        System.exit(0);
    }
}

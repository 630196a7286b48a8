package org.hearsay.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;

/** Public data sets whose licences keep them out of the project. A test that needs one skips without it, but not in CI. */
public final class SharedData {
    private static final Map<String, Network> NETWORKS = new ConcurrentHashMap<>();

    private SharedData() {}

    /** A file of the data folder, such as {@code networks/CA-GrQc.txt}. */
    public static Path file(String name) {
        Path file = Path.of(System.getProperty("hearsay.shared", "../../../shared"), "data", name)
                .toAbsolutePath()
                .normalize();
        if (!Files.exists(file)) {
            assertFalse(Boolean.parseBoolean(System.getenv("CI")), "CI needs the data set " + file);
            abort("The data set " + file + " is absent.");
        }
        return file;
    }

    /** An edge list of {@code networks/}, read plainly, so that the core's tests do not lean on the product's reader. */
    public static Network network(String name) {
        return NETWORKS.computeIfAbsent(name, key -> read("networks/" + key));
    }

    private static Network read(String name) {
        NetworkBuilder builder = Network.builder();
        rows(name).forEach(row -> builder.edge(builder.node(row[0]), builder.node(row[1]), true, 1));
        return builder.build();
    }

    /** The words of each line of a file of the data folder, without blank lines and comments. */
    public static List<String[]> rows(String name) {
        try (InputStream raw = Files.newInputStream(file(name));
                InputStream bytes = name.endsWith(".gz") ? new GZIPInputStream(raw) : raw;
                BufferedReader lines = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8))) {
            return lines.lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("%"))
                    .map(line -> line.strip().split("\\s+"))
                    .collect(Collectors.toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

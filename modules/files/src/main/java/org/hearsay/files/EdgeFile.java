package org.hearsay.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.hearsay.Work;
import org.hearsay.network.Network;
import org.hearsay.network.NetworkBuilder;

/** Reads SNAP and KONECT edge lists. */
public final class EdgeFile {
    private EdgeFile() {}

    public static boolean isGephiFormat(Path file) {
        return file.toString().matches("(?i).*\\.(gexf|graphml|gml|net|dl|gdf|gephi)(\\.(gz|zip|bz2))?");
    }

    public static Reading read(Path file, ReadOptions options, Work work) {
        NetworkBuilder builder = Network.builder();
        int rows = 0;
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw;
                BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                work.checkCancelled();
                String[] cells = line.strip().split("\\s+");
                if (cells.length > 1 && !line.startsWith("#") && !line.startsWith("%")) {
                    builder.edge(builder.node(cells[0]), builder.node(cells[1]), true, 1);
                    rows++;
                }
            }
        } catch (IOException e) {
            throw Refusals.cannot("read", file, e);
        }
        return Reading.of(builder.build(), "Read " + rows + " rows from " + file.getFileName() + ".");
    }
}

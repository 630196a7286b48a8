package org.hearsay.cli.output;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearsay.BadInputException;
import org.hearsay.Work;
import org.hearsay.bridge.headless.GraphDocument;
import org.hearsay.files.WholeFile;
import org.hearsay.report.page.Page;
import org.hearsay.report.text.NameWording;
import org.hearsay.report.text.TableFile;

/** A command's files. They are drafted in a hidden folder, and moved into place only when all of them are whole. */
public final class OutputFolder {
    private final Path drafts;
    private final Work work;
    private final Map<String, Pattern> series = new HashMap<>();

    private OutputFolder(Path drafts, Work work) {
        this.drafts = drafts;
        this.work = work;
    }

    /** Refuses, before any long work, a folder that could not be written to. */
    public static void check(Path folder) {
        Path nearest = nearestThatExists(folder);
        if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
            throw new BadInputException("Cannot write to " + folder + ": " + nearest + " is "
                    + (Files.isDirectory(nearest) ? "read-only." : "a file, not a folder."));
        }
    }

    private static Path nearestThatExists(Path folder) {
        Path nearest = folder.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        return nearest;
    }

    /** Returns a line that says what was written. If nothing is, the folders that were made for it go too. */
    public static String fill(Path folder, List<Path> inputs, Work work, Consumer<OutputFolder> files) {
        Path existing = nearestThatExists(folder);
        OutputFolder output = new OutputFolder(
                folder.resolve(".drafts-" + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime())),
                work);
        Interruption interruption = Interruption.watch(() -> output.discard(existing));
        try {
            Files.createDirectories(output.drafts);
            files.accept(output);
            return output.publish(folder, inputs);
        } catch (IOException e) {
            throw new BadInputException("Cannot write to " + folder + ": " + e.getMessage() + ".", e);
        } finally {
            interruption.end();
        }
    }

    private String publish(Path folder, List<Path> inputs) throws IOException {
        List<Path> names;
        try (Stream<Path> all = Files.walk(drafts)) {
            names = all.filter(Files::isRegularFile)
                    .map(drafts::relativize)
                    .sorted()
                    .collect(Collectors.toList());
        }
        for (Path name : names) {
            Path target = folder.resolve(name);
            inputs.forEach(input -> WholeFile.checkNotInput(target, input));
            if (Files.isDirectory(target)) {
                throw new BadInputException("Cannot write " + target + ": it is a folder.");
            }
        }
        for (Path name : names) {
            Files.createDirectories(folder.resolve(name).resolve("..").normalize());
            Files.move(drafts.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        for (Map.Entry<String, Pattern> one : series.entrySet()) {
            Set<Path> fresh = names.stream().map(folder::resolve).collect(Collectors.toSet());
            WholeFile.removeOthers(folder.resolve(one.getKey()), one.getValue(), fresh);
        }
        List<String> top = names.stream()
                .map(name -> name.getName(0).toString())
                .distinct()
                .collect(Collectors.toList());
        return "Wrote " + (top.size() > 12 ? names.size() + " files" : NameWording.list(top)) + " in " + folder + ".";
    }

    private void discard(Path existing) {
        try (Stream<Path> all = Files.walk(drafts)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            for (Path made = drafts.toAbsolutePath().getParent();
                    made != null && !made.equals(existing);
                    made = made.getParent()) {
                Files.delete(made); // fails unless it is empty
            }
        } catch (IOException | UncheckedIOException ignored) {
            // A folder left behind is no reason to fail a job that is done.
        }
    }

    /** Where to write the file of this name. */
    public Path file(String name) {
        work.checkCancelled();
        return drafts.resolve(name);
    }

    /** Where to write a folder of numbered files, which replace all earlier ones with such names. */
    public Path series(String name, Pattern fileNames) {
        series.put(name, fileNames);
        return file(name);
    }

    public void report(Page page, List<TableFile> tables) {
        // Drawing the charts takes about as long as writing the tables of a large network, so both go on at once.
        SideTask.alongside(work, any -> text("report.html", page.html()), any -> tables(tables));
    }

    private void text(String name, String text) {
        WholeFile.write(file(name), text);
    }

    /** Writes the Gephi project and the GEXF. */
    public void graph(GraphDocument document) {
        SideTask.alongside(
                work,
                each -> document.writeProject(file("rumour.gephi"), each),
                each -> document.writeGexf(file("rumour.gexf"), each));
    }

    public void tables(List<TableFile> tables) {
        tables.forEach(table -> WholeFile.write(file(table.fileName()), table.table()::writeCsv));
    }
}

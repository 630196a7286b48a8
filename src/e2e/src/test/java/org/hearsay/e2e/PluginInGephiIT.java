package org.hearsay.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.OS;

/**
 * Installs the NBM into an application of Gephi's published modules, under the real module system, and reports what the
 * driver module found from inside. Without a display the same checks run with no main window.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Starts the application with its Unix launcher.")
@EnabledForJreRange(maxVersion = 23, disabledReason = "Gephi 0.10.1 needs the security manager, gone in Java 24.")
class PluginInGephiIT {
    /** Under target/, so that the log is there to read after a failure. */
    private static Path userdir;

    private static Path results;
    private static Path log;
    private static int status;

    @BeforeAll
    static void installAndStart() throws IOException, InterruptedException {
        userdir = Files.createTempDirectory(Built.GEPHI.getParent(), "userdir");
        results = Files.createDirectory(userdir.resolve("results"));
        log = userdir.resolve("console.log");
        // The installer logs there before anything has made the folder.
        Files.createDirectories(userdir.resolve("var/log"));
        Path downloads = Files.createDirectories(userdir.resolve("update/download"));
        for (Path nbm : List.of(Built.NBM, Built.DRIVER)) {
            Files.copy(nbm, downloads.resolve(nbm.getFileName()));
        }
        status = Processes.run(
                new ProcessBuilder(command()).redirectErrorStream(true).redirectOutput(log.toFile()));
    }

    private static List<String> command() {
        List<String> command =
                new ArrayList<>(List.of("sh", Built.GEPHI.resolve("bin/gephi").toString()));
        command.addAll(List.of("--jdkhome", System.getProperty("java.home")));
        command.addAll(List.of("--userdir", userdir.toString()));
        command.addAll(List.of("--cachedir", userdir.resolve("var/cache").toString()));
        command.addAll(List.of(
                "--nosplash",
                "-J-Xmx1g",
                "-J-XX:TieredStopAtLevel=1",
                "-J-Dplugin.manager.check.updates=false",
                "-J-Dplugin.manager.check.interval=NEVER",
                "-J-Dnetbeans.logger.console=true",
                "-J--add-opens=java.base/java.net=ALL-UNNAMED",
                "-J--add-opens=java.desktop/javax.swing=ALL-UNNAMED",
                "-J--add-exports=java.desktop/sun.awt=ALL-UNNAMED",
                "-J-Dhearsay.results=" + results,
                "-J-Dhearsay.root=" + Built.ROOT,
                "-J-Dhearsay.shared=" + System.getProperty("hearsay.shared")));
        if (GraphicsEnvironment.isHeadless()) {
            command.addAll(List.of("--nogui", "-J-Djava.awt.headless=true"));
        }
        return command;
    }

    @Test
    void everyCheckRan() throws IOException {
        assertThat(status).as("exit status; see %s", log).isZero();
        assertThat(results()).as("results; see %s", log).isNotEmpty();
    }

    /** Gephi catches what a plugin throws on the Swing thread, so the log is the only trace of it. */
    @Test
    void nothingWasThrownThroughHearsay() throws IOException {
        assertThat(new String(Files.readAllBytes(log), StandardCharsets.UTF_8).lines())
                .as("stack frames in %s", log)
                .noneMatch(line -> line.matches("\\s*(\\[catch] )?at org\\.hearsay\\..*"));
    }

    @TestFactory
    Stream<DynamicTest> inside() throws IOException {
        return results().stream()
                .map(result -> dynamicTest(result.getFileName().toString(), () -> {
                    String failure = Files.readString(result);
                    if (!failure.isEmpty()) {
                        fail("%s%n%s%nThe application's log is %s", result.getFileName(), failure, log);
                    }
                }));
    }

    private static List<Path> results() throws IOException {
        try (Stream<Path> files = Files.list(results)) {
            return files.sorted().collect(Collectors.toList());
        }
    }
}

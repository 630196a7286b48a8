package org.hearsay.driver;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openide.LifecycleManager;
import org.openide.modules.OnStart;
import org.openide.windows.WindowManager;

/**
 * Runs the {@link Checks} once the application is up, then ends it.
 *
 * <p>Each check leaves a file named after it in the folder {@code hearsay.results}: empty if it passed, its stack trace
 * if not. The exit status is 0 when all of them have run.
 */
@OnStart
public final class Driver implements Runnable {
    @Override
    public void run() {
        // Start-up waits for this method, and the checks need start-up to be over.
        Thread checks = new Thread(Driver::checkAndExit, "hearsay-checks");
        if (GraphicsEnvironment.isHeadless()) {
            checks.start();
        } else {
            WindowManager.getDefault().invokeWhenUIReady(checks::start);
        }
    }

    private static void checkAndExit() {
        int status = 1;
        try {
            Path results = Path.of(System.getProperty("hearsay.results"));
            int number = 0;
            for (Map.Entry<String, Check> check : Checks.inOrder().entrySet()) {
                Path result = results.resolve(String.format("%02d %s", ++number, check.getKey()));
                Files.writeString(result, "Began, but never ended.");
                Files.writeString(result, failureOf(check.getValue()));
            }
            status = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            // The platform refuses System.exit from a module.
            LifecycleManager.getDefault().exit(status);
        }
    }

    private static String failureOf(Check check) {
        try {
            check.run();
            return "";
        } catch (Exception | AssertionError | LinkageError failure) {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            return trace.toString();
        }
    }
}

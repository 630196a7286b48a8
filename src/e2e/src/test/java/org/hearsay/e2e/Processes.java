package org.hearsay.e2e;

import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

final class Processes {
    /** Many times what any of them needs, since only a hang should reach it. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private Processes() {}

    /** Runs a program to its end and returns its exit status. Nothing that it started outlives a failure. */
    static int run(ProcessBuilder program) throws IOException, InterruptedException {
        Process process = program.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                fail(
                        "%s did not end; its output is in %s",
                        program.command().get(0), program.redirectOutput().file());
            }
            return process.exitValue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}

package org.hearsay.bench;

import java.io.IOException;

/** A part of the benchmark that can run alone. {@link Benchmark} lists them by name. */
@FunctionalInterface
interface Section {
    void measure(Lab lab, Table table) throws IOException;
}

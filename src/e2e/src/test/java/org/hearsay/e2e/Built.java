package org.hearsay.e2e;

import java.nio.file.Path;

/** Where the build has put what these tests install. */
final class Built {
    static final Path ROOT = Path.of(System.getProperty("hearsay.root")).normalize();
    static final String VERSION = System.getProperty("hearsay.version");

    static final Path NBM = ROOT.resolve("modules/plugin/target/hearsay-plugin-" + VERSION + ".nbm");
    static final Path ZIP = ROOT.resolve("modules/cli/target/hearsay-" + VERSION + ".zip");
    static final Path DRIVER = ROOT.resolve("src/e2e-driver/target/hearsay-e2e-driver-" + VERSION + ".nbm");
    static final Path GEPHI = ROOT.resolve("src/e2e/target/gephi");

    private Built() {}
}

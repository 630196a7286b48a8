package org.hearsay.driver;

import java.util.LinkedHashMap;
import java.util.Map;

/** Everything that is checked inside Gephi. Each entry becomes a test of that name, which must suit a file too. */
final class Checks {
    private Checks() {}

    static Map<String, Check> inOrder() {
        Map<String, Check> checks = new LinkedHashMap<>();
        checks.put("Hearsay is installed and enabled", Installation::isEnabled);
        checks.put("its own libraries load", Installation::loadsItsOwnLibraries);
        checks.put("it shares the libraries that Gephi exports", Installation::sharesGephisLibraries);
        return checks;
    }
}

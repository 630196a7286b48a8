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
        checks.put("the statistic runs, and colours follow the visible interval", Playing::coloursFollowTheInterval);
        checks.put("a second run sees the whole graph and replaces the first", Playing::secondRunReplacesTheFirst);
        checks.put("a saved project keeps its report and plays when opened", Playing::savedProjectPlays);
        checks.put("the three generators are registered and fill a workspace", Playing::generatorsWork);
        return checks;
    }
}

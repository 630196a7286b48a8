package org.hearsay.bridge.headless;

import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import org.gephi.project.api.ProjectController;
import org.openide.util.Lookup;

/** Gephi's services outside Gephi, where its running commentary would land in the user's terminal. */
final class Toolkit {
    static {
        LogManager.getLogManager().reset();
        Logger.getLogger("").setLevel(Level.OFF);
        // Gephi's XML readers would follow an external entity, such as one in a project's entries, to any address.
        System.setProperty("javax.xml.accessExternalDTD", "");
        // POI, which reads old workbooks, would complain that Log4j has nowhere to log to.
        System.setProperty("log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    }

    private Toolkit() {}

    static <T> T service(Class<T> type) {
        return Lookup.getDefault().lookup(type);
    }

    static ProjectController projects() {
        return service(ProjectController.class);
    }
}

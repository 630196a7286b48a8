package org.hearsay.plugin.workbench.desk;

import java.util.ArrayDeque;
import java.util.Queue;
import org.gephi.project.api.Workspace;
import org.hearsay.Findings;
import org.hearsay.bridge.Scene;
import org.hearsay.plugin.host.Job;

/** What the window keeps for one workspace. It lives in the workspace's lookup, so it goes when the workspace goes. */
final class Session {
    final Scene scene;

    /** Outcomes of jobs that ended while another workspace was in view. */
    final Queue<Runnable> waiting = new ArrayDeque<>();

    Job<?> job;
    boolean jobMovesPlayback;
    String stage = "";
    double done;
    String refusal = "";
    String notice = "";
    Findings pinned;

    private Session(Scene scene) {
        this.scene = scene;
    }

    static Session of(Workspace workspace) {
        Session session = workspace.getLookup().lookup(Session.class);
        if (session == null) {
            session = new Session(Scene.of(workspace));
            workspace.add(session);
        }
        return session;
    }
}

package org.hearsay.plugin.workbench.explore;

import org.hearsay.bridge.Scene;
import org.hearsay.bridge.Snapshot;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.plugin.host.Sources;
import org.hearsay.plugin.settings.Settings;
import org.hearsay.report.Source;

/** A study and the visible graph that it is asked of. Reading them is slow. */
final class Question {
    final Scene scene;
    final Network network;
    final Study study;
    final Source source;

    Question(Scene scene, Settings settings) {
        Snapshot snapshot = settings.read(scene);
        this.scene = scene;
        network = snapshot.network();
        study = settings.study(scene, network);
        source = Sources.of(scene, snapshot);
    }

    Study studyWithRuns(int runs) {
        return study.toBuilder().runs(runs).build();
    }
}

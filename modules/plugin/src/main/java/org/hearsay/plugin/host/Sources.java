package org.hearsay.plugin.host;

import java.util.List;
import org.hearsay.bridge.Scene;
import org.hearsay.bridge.Snapshot;
import org.hearsay.bridge.Weights;
import org.hearsay.report.Source;

/** Tells a report which graph it is about. */
public final class Sources {
    private Sources() {}

    public static Source of(Scene scene, Snapshot snapshot) {
        String summary = Text.of(Sources.class).get(snapshot.isFiltered() ? "source.filtered" : "source.whole");
        Source source = Source.workspace(scene.workspace().getName(), summary);
        if (snapshot.weights().equals(Weights.GEPHI)) {
            return source;
        }
        return source.withReadingFlags(snapshot.weights()
                .columnId()
                .map(column -> List.of("--weight-column", column))
                .orElse(List.of("--count-repeats")));
    }
}

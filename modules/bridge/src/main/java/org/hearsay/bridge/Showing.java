package org.hearsay.bridge;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gephi.graph.api.GraphModel;
import org.hearsay.Findings;

/** Findings made ready for one workspace. Making one changes nothing there, and it never changes itself. */
final class Showing {
    private final Snapshot snapshot;
    private final Findings findings;
    private final Story story;
    private final Look look;
    private final Actors actors;
    private final Timeline timeline;

    private Showing(GraphModel model, Snapshot snapshot, Findings findings, Function<Showing, Timeline> placing) {
        this.snapshot = snapshot;
        this.findings = findings;
        story = Story.of(findings);
        actors = new Actors(model.getGraph(), findings.network(), story);
        look = new Look(story, findings, Presence.onShow(actors.edges(), model.getTimeBounds()));
        timeline = placing.apply(this);
    }

    static Showing of(GraphModel model, Snapshot snapshot, Findings findings) {
        return new Showing(model, snapshot, findings, made -> Timeline.of(made.story, made.look.isTimed(), model));
    }

    /** On the timeline that its columns were written for. */
    static Showing restored(GraphModel model, Snapshot snapshot, Findings findings, Timeline timeline) {
        return new Showing(model, snapshot, findings, made -> timeline);
    }

    /** What the state column held for the nodes that are no longer there. */
    List<Object> historiesOfDeleted(boolean intervals) {
        return IntStream.range(0, actors.count())
                .filter(number -> actors.node(number).isEmpty())
                .<Object>mapToObj(number -> StateColumn.history(story, timeline, number, intervals))
                .collect(Collectors.toList());
    }

    boolean isOfSameEnsembleAs(Showing other) {
        return findings.ensemble().isPresent() && findings.ensemble().equals(other.findings.ensemble());
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Findings findings() {
        return findings;
    }

    Story story() {
        return story;
    }

    Look look() {
        return look;
    }

    Actors actors() {
        return actors;
    }

    Timeline timeline() {
        return timeline;
    }
}

package org.hearsay.plugin.host;

import java.util.stream.IntStream;
import org.hearsay.bridge.Playback;
import org.hearsay.model.Curve;

/**
 * How far Gephi's timeline moves in a frame, as a share of its span. A rumour often reaches nearly everyone in the first
 * tenth of its run, which at an even speed would be over in two seconds, so that part is played slowly.
 */
final class Tempo {
    static final int FRAME_MILLIS = 100;

    /** Plays the whole span in twenty seconds. */
    static final double USUAL_STEP = 0.005;

    private static final int FRAMES_OF_SPREADING = 120;
    private static final double SLOWEST_STEP = 0.0005;
    private static final double NEARLY_ALL = 0.95;

    private final double spreadingEnd;
    private final double slowStep;

    private Tempo(double spreadingEnd, double slowStep) {
        this.spreadingEnd = spreadingEnd;
        this.slowStep = slowStep;
    }

    static Tempo of(Playback playback) {
        Curve curve = playback.curve();
        double enough = NEARLY_ALL * curve.heard(curve.size() - 1);
        int point = IntStream.range(0, curve.size())
                .filter(i -> curve.heard(i) >= enough)
                .findFirst()
                .orElse(0);
        double end = playback.timelineAt(curve.time(point));
        double share = (end - playback.timelineStart()) / (playback.timelineEnd() - playback.timelineStart());
        return new Tempo(end, Math.max(SLOWEST_STEP, Math.min(USUAL_STEP, share / FRAMES_OF_SPREADING)));
    }

    double stepAt(double place) {
        return place < spreadingEnd ? slowStep : USUAL_STEP;
    }

    /** Whether this tempo could have set the step. Any other is the user's own choice, in the timeline's settings. */
    boolean owns(double step) {
        return Double.compare(step, slowStep) == 0 || Double.compare(step, USUAL_STEP) == 0;
    }
}

package org.hearsay.report;

import java.awt.Color;
import java.util.List;
import org.hearsay.report.chart.Axis;
import org.hearsay.report.chart.Series;
import org.hearsay.report.text.Clock;

/** The stretch of time that a chart shows, and its axis, chosen so that a long tail does not squash the action. */
final class TimeWindow {
    private static final double UNSEEN = 0.02;
    /** The axis is stretched if half of a burst is over within this part of it. */
    private static final double SQUASHED = 0.12;
    /** How many times over the starters must be outnumbered for a rise to be a burst. */
    private static final double BURST = 5;

    private final Clock clock;
    private final double from;
    private final double to;
    /** Zero for an even axis. */
    private final double knee;

    private final boolean cut;

    /** The first list is of those who have heard, and the second of other curves that should be seen to settle. */
    TimeWindow(Clock clock, List<Progress> heard, List<Progress> others) {
        this.clock = clock;
        double start = Double.POSITIVE_INFINITY;
        double settled = Double.NEGATIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        for (List<Progress> curves : List.of(heard, others)) {
            for (Progress curve : curves) {
                start = Math.min(start, curve.start());
                settled = Math.max(settled, curve.timeSettled(UNSEEN));
                end = Math.max(end, curve.end());
            }
        }
        double length = 1.15 * (settled - start);
        if (length == 0) {
            length = end > start ? end - start : Math.max(1, 2 * Math.ulp(start));
        }
        from = start;
        to = clock != Clock.MODEL && end > start ? Math.min(end, start + length) : start + length;
        cut = end > to;
        double burst = 0;
        for (Progress curve : heard) {
            double half = curve.timeOfRise(0.5);
            if (clock == Clock.MODEL && curve.last() > BURST * curve.shares[0] && half < SQUASHED * length) {
                burst = burst == 0 ? half : Math.min(burst, half);
            }
        }
        knee = 0.7 * burst;
    }

    Axis axis() {
        if (clock == Clock.CALENDAR) {
            return Axis.dates("Date and time (UTC)").from(from).to(to);
        }
        return (knee > 0 ? Axis.stretched("Time (the start is magnified)", knee) : Axis.linear("Time"))
                .from(from)
                .to(to);
    }

    Series line(String name, Color colour, Progress curve) {
        Progress shown = curve.between(from, to);
        return Series.line(name, colour, shown.times, shown.shares);
    }

    Series band(Color colour, Progress low, Progress high) {
        Progress shown = low.between(from, to);
        return Series.band("", colour, shown.times, shown.shares, high.between(from, to).shares);
    }

    /** What a caption must own up to, starting with a space, or nothing. */
    String caption() {
        return cut ? " The chart stops at " + clock.roughly(to, to - from) + ", after which little changes." : "";
    }
}

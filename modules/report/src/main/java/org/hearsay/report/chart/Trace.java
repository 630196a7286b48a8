package org.hearsay.report.chart;

import java.util.Arrays;

/** A growing list of pixels for XChart to join, fill or dot. A y of NaN is XChart's sign for a gap. */
final class Trace {
    /** Far enough off any chart, and near enough that dashing a line to it is quick. */
    private static final double FAR = 20_000;

    private double[] xs = new double[64];
    private double[] ys = new double[64];
    private int size;

    /** Adds a point, or a gap if an axis cannot show it. */
    Trace to(double x, double y) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        boolean shown = Double.isFinite(x) && Double.isFinite(y);
        xs[size] = shown ? Math.max(-FAR, Math.min(FAR, x)) : 0;
        ys[size++] = shown ? Math.max(-FAR, Math.min(FAR, y)) : Double.NaN;
        return this;
    }

    Trace gap() {
        return to(0, Double.NaN);
    }

    /** Adds a rectangle on whole pixels, so that no seam shows between neighbours. */
    void box(double x1, double y1, double x2, double y2) {
        to(Math.rint(x1), Math.rint(y1)).to(Math.rint(x2), Math.rint(y1));
        to(Math.rint(x2), Math.rint(y2)).to(Math.rint(x1), Math.rint(y2)).gap();
    }

    /** The same line without the points that are less than a pixel from the one before. */
    Trace thinned() {
        Trace thin = new Trace();
        for (int i = 0; i < size; i++) {
            int last = thin.size - 1;
            if (i == 0 || i == size - 1 || !(Math.hypot(xs[i] - thin.xs[last], ys[i] - thin.ys[last]) < 1)) {
                thin.to(xs[i], ys[i]);
            }
        }
        return thin;
    }

    /** The same line in pieces of one length. XChart restarts the dash pattern at each point, so it needs these. */
    Trace inPiecesOf(double length) {
        Trace even = new Trace();
        double ahead = length;
        for (int i = 0; i < size; i++) {
            double span = i == 0 ? Double.NaN : Math.hypot(xs[i] - xs[i - 1], ys[i] - ys[i - 1]);
            if (Double.isNaN(span)) {
                even.to(xs[i], ys[i]);
                ahead = length;
                continue;
            }
            while (ahead <= span) {
                double part = ahead / span;
                even.to(xs[i - 1] + part * (xs[i] - xs[i - 1]), ys[i - 1] + part * (ys[i] - ys[i - 1]));
                ahead += length;
            }
            ahead -= span;
            if (i == size - 1) {
                even.to(xs[i], ys[i]);
            }
        }
        return even;
    }

    boolean isEmpty() {
        return size == 0;
    }

    double[] xs() {
        return Arrays.copyOf(xs, size);
    }

    /** XChart's y runs upwards, and a screen's downwards. */
    double[] upwardYs() {
        return Arrays.stream(ys, 0, size).map(y -> -y).toArray();
    }
}

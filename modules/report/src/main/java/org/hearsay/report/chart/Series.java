package org.hearsay.report.chart;

import java.awt.Color;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Data drawn in one colour and one manner. A series with an empty name stays out of the legend; one without data is in
 * the legend alone.
 */
public final class Series {
    enum Trait {
        LINE,
        DASHED,
        STEPS,
        POINTS,
        HOLLOW,
        TRIANGLES,
        BAND,
        BARS,
        ROWS
    }

    private static final double[] NONE = {};

    final String name;
    final Color colour;
    final double[] x;
    final double[] y;
    /** A band's upper edge, where bars end on the x axis, or half the length of each error bar. */
    final double[] extra;

    private final Set<Trait> traits;

    private Series(String name, Color colour, double[] x, double[] y, double[] extra, Set<Trait> traits) {
        if (x.length != y.length || extra.length != 0 && extra.length != x.length) {
            throw new IllegalArgumentException("The arrays of the series \"" + name + "\" differ in length.");
        }
        this.name = name;
        this.colour = colour;
        this.x = x.clone();
        this.y = y.clone();
        this.extra = extra.clone();
        this.traits = traits;
    }

    public static Series line(String name, Color colour, double[] x, double[] y) {
        return new Series(name, colour, x, y, NONE, EnumSet.of(Trait.LINE));
    }

    /** A line for the legend alone, in the theme's ink, that says what a manner of drawing means. */
    public static Series key(String name) {
        return line(name, Palette.KEY, NONE, NONE);
    }

    public static Series points(String name, Color colour, double[] x, double[] y) {
        return new Series(name, colour, x, y, NONE, EnumSet.of(Trait.POINTS));
    }

    /** A translucent area between two curves. */
    public static Series band(String name, Color colour, double[] x, double[] low, double[] high) {
        return new Series(name, colour, x, low, high, EnumSet.of(Trait.BAND));
    }

    /** Upright bars from zero, each with its own left and right edge, as in a histogram. */
    public static Series bars(String name, Color colour, double[] left, double[] right, double[] height) {
        return new Series(name, colour, left, height, right, EnumSet.of(Trait.BARS));
    }

    /** Level bars from zero, one for each of the {@link Axis#categories} of the y axis. */
    public static Series rows(String name, Color colour, double[] lengths) {
        double[] rows = IntStream.range(0, lengths.length).asDoubleStream().toArray();
        return new Series(name, colour, lengths, rows, NONE, EnumSet.of(Trait.ROWS));
    }

    public Series dashed() {
        return with(Trait.DASHED);
    }

    /** A line that holds each value until the next. */
    public Series inSteps() {
        return with(Trait.STEPS);
    }

    /** A line with a marker at each point. */
    public Series withPoints() {
        return with(Trait.POINTS);
    }

    /** Rings in place of dots. */
    public Series hollow() {
        return with(Trait.HOLLOW);
    }

    /** Triangles in place of dots. */
    public Series triangles() {
        return with(Trait.TRIANGLES);
    }

    /** Error bars that reach this far to either side of each value of a line, of points or of rows. */
    public Series withErrors(double[] margins) {
        if (is(Trait.BAND) || is(Trait.BARS)) {
            throw new IllegalStateException("Bands and upright bars have no error bars.");
        }
        return new Series(name, colour, x, y, margins, traits);
    }

    private Series with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Series(name, colour, x, y, extra, more);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    DoubleStream xExtent() {
        if (is(Trait.BARS)) {
            return DoubleStream.concat(Arrays.stream(x), Arrays.stream(extra));
        }
        return is(Trait.ROWS) ? withErrorBars(x) : Arrays.stream(x);
    }

    DoubleStream yExtent() {
        if (is(Trait.BAND)) {
            return DoubleStream.concat(Arrays.stream(y), Arrays.stream(extra));
        }
        return is(Trait.BARS) || is(Trait.ROWS) ? Arrays.stream(y) : withErrorBars(y);
    }

    private DoubleStream withErrorBars(double[] values) {
        return DoubleStream.concat(
                Arrays.stream(values),
                IntStream.range(0, 2 * extra.length)
                        .mapToDouble(i -> values[i / 2] + (i % 2 == 0 ? extra[i / 2] : -extra[i / 2])));
    }
}

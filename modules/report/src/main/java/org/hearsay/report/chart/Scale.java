package org.hearsay.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.hearsay.report.chart.Axis.Kind;

/** An axis fitted to its data: it turns a value into a share of the axis's length, and back. */
final class Scale {
    final Axis axis;
    private final double start;
    private final double end;

    /** The margin is the share of the data's range left free at each end that the axis does not fix. */
    Scale(Axis axis, DoubleStream data, double margin) {
        this.axis = axis;
        DoubleSummaryStatistics range = DoubleStream.concat(
                        data, DoubleStream.concat(axis.from.stream(), axis.to.stream()))
                .map(this::straighten)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = axis.from.isPresent() ? straighten(axis.from.getAsDouble()) : range.getMin();
        double high = axis.to.isPresent() ? straighten(axis.to.getAsDouble()) : range.getMax();
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            low = 0;
            high = 1;
        }
        boolean flat = Math.abs(high - low) <= 1e-12 * Math.abs(high);
        double room = flat ? roomAround(high) : margin * (high - low);
        start = axis.from.isPresent() ? low : low - room;
        end = axis.to.isPresent() && !flat ? high : high + room;
    }

    private double roomAround(double only) {
        if (axis.kind == Kind.LOG) {
            return 0.5;
        }
        return axis.kind == Kind.DATES || only == 0 ? 1 : Math.abs(only) / 2;
    }

    /** Not finite for a value that the axis cannot show, such as zero on a log axis. */
    double share(double value) {
        return (straighten(value) - start) / (end - start);
    }

    double valueAt(double share) {
        double straight = start + share * (end - start);
        if (axis.kind == Kind.LOG) {
            return Math.pow(10, straight);
        }
        return axis.kind == Kind.STRETCHED ? axis.knee * Math.sinh(straight) : straight;
    }

    boolean shows(double value) {
        return share(value) >= -1e-9 && share(value) <= 1 + 1e-9;
    }

    private double straighten(double value) {
        if (axis.kind == Kind.LOG) {
            return Math.log10(value);
        }
        return axis.kind == Kind.STRETCHED ? FastMath.asinh(value / axis.knee) : value;
    }
}

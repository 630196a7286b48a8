package org.hearsay.report.chart;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.hearsay.report.chart.Series.Trait;
import org.hearsay.report.chart.Ticks.Tick;

/** The key above a chart. It wraps onto further lines, which XChart's does not, so it fits a narrow dock. */
final class Legend {
    private final Pen pen;
    private final int left;
    private final int right;
    private final int swatch;
    private double x;
    private int top;

    Legend(Pen pen, int left, int right, int top) {
        this.pen = pen;
        this.left = left;
        this.right = right;
        this.swatch = pen.narrow ? 14 : 23;
        this.x = left;
        this.top = top;
    }

    /** Returns the first free row of pixels beneath. */
    int paint(Chart chart) {
        for (Series series : chart.series) {
            if (!series.name.isEmpty()) {
                String name = pen.shorten(series.name, right - left - swatch - 5.0);
                double start = claim(swatch + 5 + pen.width(name));
                paintSwatch(series, start);
                pen.text(name, start + swatch + 5, middle());
            }
        }
        chart.heatMap.ifPresent(map -> paintRamp(map.key));
        return x > left ? top + pen.lineHeight + 2 : top;
    }

    private double claim(double width) {
        if (x > left && x + width > right) {
            x = left;
            top += pen.lineHeight + 1;
        }
        double start = x;
        x += width + (pen.narrow ? 8 : 18);
        return start;
    }

    private double middle() {
        return top + pen.lineHeight / 2.0;
    }

    private void paintSwatch(Series series, double start) {
        if (series.is(Trait.LINE)) {
            Shape line = new Line2D.Double(start, middle(), start + swatch, middle());
            pen.draw(line, series.colour, Layers.stroke(series));
        } else if (!series.is(Trait.POINTS)) {
            pen.fill(new Rectangle2D.Double(start, middle() - 5, swatch, 10), Layers.fill(series));
        }
        if (series.is(Trait.POINTS)) {
            pen.graphics.setColor(pen.theme.adapt(series.colour));
            new Dot(series, 7).paint(pen.graphics, start + swatch / 2.0, middle(), 0);
        }
    }

    private void paintRamp(Scale key) {
        int length = pen.narrow ? 100 : 192;
        String title = pen.shorten(key.axis.title, right - left - length - 24.0);
        double start = claim(pen.width(title) + length + 24);
        pen.text(title, start, middle());
        double bar = Math.ceil(start + pen.width(title) + 10);
        for (int pixel = 0; pixel < length; pixel += 4) {
            pen.fill(new Rectangle2D.Double(bar + pixel, top + 3, 4, 10), pen.theme.heat((pixel + 2.0) / length));
        }
        top += pen.lineHeight;
        for (Tick tick : Ticks.of(key, length, label -> pen.width(label) + 14)) {
            double at = bar + Math.min(key.share(tick.value) * length, length - 1);
            pen.rule(at, top - 3, at, top, Palette.NEUTRAL, Pen.HAIRLINE);
            pen.text(tick.label, at - pen.width(tick.label) / 2, middle());
        }
    }
}

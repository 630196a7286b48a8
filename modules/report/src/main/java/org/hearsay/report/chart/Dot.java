package org.hearsay.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.hearsay.report.chart.Series.Trait;
import org.knowm.xchart.style.markers.Marker;

/** A series' marker, with a size of its own; XChart's all share one. */
final class Dot extends Marker {
    private final Series series;
    private final double size;

    Dot(Series series, double size) {
        this.series = series;
        this.size = size;
    }

    @Override
    public void paint(Graphics2D graphics, double x, double y, int sharedSize) {
        Shape shape = series.is(Trait.TRIANGLES)
                ? triangle(x, y)
                : new Ellipse2D.Double(x - size / 2, y - size / 2, size, size);
        if (series.is(Trait.HOLLOW)) {
            graphics.setStroke(new BasicStroke(1.4f));
            graphics.draw(shape);
        } else {
            graphics.fill(shape);
        }
    }

    private Shape triangle(double x, double y) {
        Path2D path = new Path2D.Double();
        path.moveTo(x, y - size);
        path.lineTo(x + 0.85 * size, y + 0.55 * size);
        path.lineTo(x - 0.85 * size, y + 0.55 * size);
        path.closePath();
        return path;
    }
}

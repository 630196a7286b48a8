package org.hearsay.report;

import org.hearsay.report.chart.Chart;
import org.hearsay.report.page.Page;

/** A chart, and the caption that says how to read it. */
public final class Figure {
    private final Chart chart;
    private final String caption;

    Figure(Chart chart, String caption) {
        this.chart = chart;
        this.caption = caption;
    }

    public Chart chart() {
        return chart;
    }

    public String caption() {
        return caption;
    }

    void addTo(Page.Builder page) {
        page.chart(chart, caption);
    }
}

package org.hearsay.report.chart;

import java.awt.Color;
import java.util.List;

/** The colours of everything in a chart but its data. */
public final class Theme {
    public static final Theme LIGHT = on(Color.WHITE);
    public static final Theme DARK = on(new Color(0x2B2D30));

    private final Color background;
    private final boolean dark;

    private Theme(Color background) {
        this.background = background;
        this.dark = 0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue() < 128;
    }

    /** Light or dark, whichever reads well on this background, such as a panel's. */
    public static Theme on(Color background) {
        return new Theme(background);
    }

    public Color background() {
        return background;
    }

    /** For titles, and for a cursor drawn over the chart. */
    public Color ink() {
        return new Color(dark ? 0xE9ECEF : 0x1F2933);
    }

    Color adapt(Color colour) {
        return dark && colour.equals(Palette.KEY) ? ink() : colour;
    }

    Color softInk() {
        return new Color(dark ? 0xB8BEC6 : 0x56616D);
    }

    Color grid() {
        return Palette.along(List.of(background, ink()), 0.1);
    }

    /** A heat map's colour: the higher the value, the further from the background. */
    Color heat(double share) {
        List<Color> stops = List.of(
                new Color(0xF1F7D9), new Color(0xA1DAB4), new Color(0x41B6C4), new Color(0x2C7FB8), new Color(0x22307F));
        return Palette.along(stops, dark ? 1 - share : share);
    }
}

package org.hearsay.report.paper;

import java.util.List;
import org.hearsay.report.page.Page;

/** A part of the reproduction: its heading and opening words, its figures, and the claims that they bear on. */
final class Section {
    private final Page opening;
    private final List<Figure> figures;
    private final List<Claim> claims;

    Section(Page opening, List<Figure> figures, List<Claim> claims) {
        this.opening = opening;
        this.figures = List.copyOf(figures);
        this.claims = List.copyOf(claims);
    }

    static Page opening(String heading, String text) {
        return Page.untitled().heading(heading).paragraph(text).build();
    }

    List<Figure> figures() {
        return figures;
    }

    List<Claim> claims() {
        return claims;
    }

    Page page() {
        Page.Builder page = Page.untitled().append(opening);
        figures.forEach(
                figure -> page.chart(figure.chart(), figure.caption() + " Data: " + figure.fileName() + ".csv"));
        return page.build();
    }
}

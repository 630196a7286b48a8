package org.hearsay.files;

import java.util.ArrayList;
import java.util.List;

/** Counts what a pass over a table reads and skips, and says so in one line. */
final class Account {
    private final Layout layout;
    private long rows;
    private long blank;
    private long comments;
    private long headers;
    private long footers;
    private long nameless;
    private long firstNameless;

    Account(Layout layout) {
        this.layout = layout;
    }

    /** Whether the row is one of data. If it is not, it is counted as skipped. */
    boolean isData(Row row) {
        if (row.size() == 0) {
            blank++;
        } else if (layout.table().isComment(row)) {
            comments++;
        } else if (row.number() >= layout.start()) {
            // Exports that were joined end to end repeat their header.
            if (layout.header().isEmpty() || !row.hasSameText(layout.header().get())) {
                return true;
            }
            headers++;
        }
        return false;
    }

    void read() {
        rows++;
    }

    long rows() {
        return rows;
    }

    void skipFooter() {
        footers++;
    }

    void skipNameless(Row row) {
        firstNameless = nameless++ == 0 ? row.number() : firstNameless;
    }

    /** The same counts, to go on from without changing these. */
    Account copy() {
        Account copy = new Account(layout);
        copy.rows = rows;
        copy.blank = blank;
        copy.comments = comments;
        copy.headers = headers;
        copy.footers = footers;
        copy.nameless = nameless;
        copy.firstNameless = firstNameless;
        return copy;
    }

    String summary(String format, List<String> details, String namelessMeans) {
        List<String> skipped = new ArrayList<>();
        add(skipped, comments, "comment line");
        add(skipped, layout.titles(), "title row");
        add(skipped, layout.countLines(), "count line");
        add(skipped, headers, "repeated header");
        add(skipped, footers, "total row");
        add(skipped, blank, "blank row");
        if (nameless > 0) {
            skipped.add(Words.count(nameless, "row") + " " + namelessMeans
                    + (nameless == 1 ? " (row " : " (the first is row ") + firstNameless + ")");
        }
        List<String> parts = new ArrayList<>(details);
        if (layout.table().guessedCodePage()) {
            parts.add("text taken as Windows-1252 (if names look wrong, name the encoding)");
        }
        parts.add("skipped " + (skipped.isEmpty() ? "nothing" : Words.and(skipped)));
        return "Read " + Words.count(rows, "row") + " of " + layout.table().name() + " as " + format + "; "
                + String.join("; ", parts) + ".";
    }

    /** The kind of table, for a format that has no name of its own. */
    String plainFormat() {
        return layout.table()
                        .separator()
                        .map(separator -> separator.adjective() + " text")
                        .orElse("a table")
                + (layout.header().isPresent() ? " with a header" : "");
    }

    private static void add(List<String> parts, long count, String noun) {
        if (count > 0) {
            parts.add(Words.count(count, noun));
        }
    }
}

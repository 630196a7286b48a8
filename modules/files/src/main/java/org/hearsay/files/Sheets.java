package org.hearsay.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.hearsay.BadInputException;

/** Chooses the sheet of a workbook that holds what is wanted. */
final class Sheets {
    private Sheets() {}

    /** The layout of the table with the highest score. A tie is refused, as is a workbook with no table at all. */
    static Layout best(
            Contents contents, List<Table> tables, Contents.Step<Table, Layout> reader, ToIntFunction<Layout> score)
            throws IOException {
        if (tables.size() == 1) {
            return reader.apply(tables.get(0));
        }
        List<Layout> best = new ArrayList<>();
        List<BadInputException> refusals = new ArrayList<>();
        int highest = 0;
        for (Table table : tables) {
            try {
                Layout layout = reader.apply(table);
                int points = score.applyAsInt(layout);
                if (points > highest) {
                    best.clear();
                    highest = points;
                }
                if (points == highest) {
                    best.add(layout);
                }
            } catch (BadInputException noTable) {
                refusals.add(noTable);
            }
        }
        if (best.isEmpty()) {
            throw refusals.get(0);
        }
        if (best.size() > 1) {
            List<String> names =
                    best.stream().map(layout -> layout.table().sheet()).collect(Collectors.toList());
            throw contents.refusal(
                    "has several sheets that may be meant (" + Words.quoteAll(names) + "); choose one with --sheet");
        }
        return best.get(0);
    }

    static int scoreAsEdges(Layout layout) {
        Roles roles = new Roles(layout, ReadOptions.defaults());
        if (!roles.endsAreClear()) {
            return 0;
        }
        boolean headed = layout.header().filter(Headings::namesBothEnds).isPresent();
        boolean linked = roles.columns(ColumnRole.SOURCE)
                        .get(0)
                        .overlap(roles.columns(ColumnRole.TARGET).get(0))
                > 0;
        return 1 + (isCalled(layout, "edges", "links", "edgelist") ? 4 : 0) + (headed ? 2 : linked ? 1 : 0);
    }

    static int scoreAsNodes(Layout layout) {
        return (isCalled(layout, "nodes", "vertices") ? 4 : 0)
                + (Headings.find(layout.keys(), Headings.IDS) >= 0 ? 1 : 0)
                + (Headings.source(layout.keys()) < 0 ? 2 : 0);
    }

    private static boolean isCalled(Layout layout, String... names) {
        return List.of(names).contains(Headings.key(layout.table().sheet()));
    }
}

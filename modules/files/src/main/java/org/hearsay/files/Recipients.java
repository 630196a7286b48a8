package org.hearsay.files;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides whether a comma or semicolon in a target's cell parts several names, or belongs to one like "Lee, Ann". */
final class Recipients {
    private Recipients() {}

    /**
     * The marks that part names. One that the sources' names contain does not. Any other does under a heading such as
     * To, and elsewhere if one of the parts is also a whole name in the table.
     */
    static String marks(Column source, List<Column> targets) {
        boolean mail = targets.stream().anyMatch(column -> Headings.isRecipients(Headings.key(column.heading())));
        StringBuilder marks = new StringBuilder();
        for (String mark : List.of(";", ",")) {
            boolean inSources =
                    source.values().stream().anyMatch(name -> name.contains(mark) && !Names.hasAddress(name));
            if (!inSources && (mail || partsKnownNames(mark, source, targets))) {
                marks.append(mark);
            }
        }
        return marks.toString();
    }

    /** To, Cc, Bcc, whatever their order in the file, so that the nodes are numbered alike. */
    static List<Column> inMailOrder(List<Column> targets) {
        return targets.stream()
                .sorted(Comparator.comparingInt(
                        column -> Headings.key(column.heading()).lastIndexOf("cc")))
                .collect(Collectors.toList());
    }

    static boolean areMail(List<Column> targets) {
        return targets.stream()
                .anyMatch(column -> column.is(Column.Kind.ADDRESS)
                        || Headings.key(column.heading()).matches("b?cc.*|recipient.*"));
    }

    private static boolean partsKnownNames(String mark, Column source, List<Column> targets) {
        if (cells(targets).noneMatch(cell -> cell.contains(mark))) {
            return false;
        }
        Set<String> known = new HashSet<>(source.values());
        cells(targets).forEach(known::add);
        return cells(targets)
                .filter(cell -> cell.contains(mark))
                .flatMap(cell -> Stream.of(cell.split(mark)))
                .anyMatch(part -> known.contains(part.strip()));
    }

    private static Stream<String> cells(List<Column> columns) {
        return columns.stream().flatMap(column -> column.values().stream());
    }
}

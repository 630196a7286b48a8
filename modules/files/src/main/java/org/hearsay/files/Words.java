package org.hearsay.files;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of the sentences that the readers write. */
final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 8;

    private Words() {}

    /** Quotes text from a file, cut short and without the control characters that a terminal would obey. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + printable(shown) + '"';
    }

    static String printable(String text) {
        StringBuilder shown = new StringBuilder(text);
        for (int i = 0; i < shown.length(); i++) {
            if (Character.isISOControl(shown.charAt(i))) {
                shown.setCharAt(i, ' ');
            }
        }
        return shown.toString();
    }

    static String quoteAll(List<String> texts) {
        List<String> shown =
                texts.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.toList());
        return texts.size() > LONGEST_LIST ? String.join(", ", shown) + " and more" : and(shown);
    }

    static String and(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
    }

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}

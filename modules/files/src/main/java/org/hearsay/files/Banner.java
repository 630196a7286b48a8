package org.hearsay.files;

import java.util.List;
import java.util.Locale;

/** What the comments above a list say about its format. */
final class Banner {
    private final boolean matrixMarket;
    private final boolean konect;
    private final boolean symmetric;
    private final boolean bipartite;

    Banner(Table table) {
        List<Row> comments = table.comments();
        String first =
                comments.isEmpty() ? "" : String.join(" ", comments.get(0).cells());
        List<String> words = List.of(first.toLowerCase(Locale.ROOT).split("[%#\\s]+"));
        String word = words.size() > 1 ? words.get(1) : "";
        matrixMarket = "matrixmarket".equals(word);
        konect = first.startsWith("%") && List.of("sym", "asym", "bip").contains(word);
        bipartite = konect && "bip".equals(word);
        if (matrixMarket && words.contains("array")) {
            throw table.refusal("is a dense Matrix Market array; only the coordinate form lists links");
        }
        symmetric = matrixMarket
                ? words.contains("symmetric") || words.contains("skew-symmetric") || words.contains("hermitian")
                : bipartite || konect && "sym".equals(word) || "undirected".equals(word);
    }

    boolean isMatrixMarket() {
        return matrixMarket;
    }

    boolean isKonect() {
        return konect;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    /** Whether the two columns number two separate sets of nodes. */
    boolean isBipartite() {
        return bipartite;
    }
}

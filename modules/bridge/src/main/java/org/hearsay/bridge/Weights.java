package org.hearsay.bridge;

import java.util.Objects;
import java.util.Optional;

/** Where a weighted study finds each edge's weight in a workspace. */
public final class Weights {
    /** Gephi's own Weight column. */
    public static final Weights GEPHI = column("weight");

    /** How often a link is repeated: its parallel edges, messages or intervals. */
    public static final Weights REPEATS = new Weights(Optional.empty());

    private final Optional<String> columnId;

    private Weights(Optional<String> columnId) {
        this.columnId = columnId;
    }

    /** A numeric edge column, static or dynamic. */
    public static Weights column(String id) {
        return new Weights(Optional.of(id));
    }

    /** Absent for {@link #REPEATS}. */
    public Optional<String> columnId() {
        return columnId;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Weights && columnId.equals(((Weights) other).columnId);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(columnId);
    }

    @Override
    public String toString() {
        return columnId.map(id -> "column " + id).orElse("repeats");
    }
}

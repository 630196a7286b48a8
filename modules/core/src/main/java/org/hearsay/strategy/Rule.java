package org.hearsay.strategy;

/** A simple way to choose nodes, that a chosen set is held against. Centralities are of the simple undirected graph. */
public enum Rule {
    /** A new random set in every run. */
    RANDOM,
    DEGREE,
    /** The k-core number; of equals, the higher degree. */
    CORENESS,
    /** With damping 0.85. */
    PAGE_RANK,
    /** Left out when nodes × links is above 10^8. */
    BETWEENNESS
}

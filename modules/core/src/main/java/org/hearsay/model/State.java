package org.hearsay.model;

/** Where a node stands at one moment. Immune nodes and debunkers stay as they are for a whole run. */
public enum State {
    IGNORANT,
    SPREADER,
    STIFLER,
    IMMUNE,
    DEBUNKER
}

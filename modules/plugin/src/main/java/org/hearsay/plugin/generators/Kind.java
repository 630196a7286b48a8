package org.hearsay.plugin.generators;

/** The kinds of network that the paper studies. */
enum Kind {
    ERDOS_RENYI,
    SCALE_FREE,
    ASSORTATIVE
}

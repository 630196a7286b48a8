package org.hearsay.network;

/** What a network's edges say about time. */
public enum Timing {
    /** Every edge is always there. */
    NONE,
    /** Each edge is one contact at one instant, such as a message. */
    CONTACTS,
    /** Each edge is present from its start to its end, either of which may be infinite. */
    INTERVALS
}

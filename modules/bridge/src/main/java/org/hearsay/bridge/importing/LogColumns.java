package org.hearsay.bridge.importing;

/** The ids of the dynamic edge columns in which an imported log keeps what an edge's set of times cannot. */
public final class LogColumns {
    /** How many rows a pair has at one instant, where that is more than one. */
    public static final String CONTACTS = "contacts";

    /** The total weight of a pair's rows at each instant, if the log has weights. */
    public static final String CONTACT_WEIGHT = "contact_weight";

    private LogColumns() {}
}

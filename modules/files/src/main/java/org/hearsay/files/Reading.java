package org.hearsay.files;

import org.hearsay.network.Network;

/** A network, and an account of how it was read from its file. */
public final class Reading {
    private final Network network;
    private final String summary;

    private Reading(Network network, String summary) {
        this.network = network;
        this.summary = summary;
    }

    public static Reading of(Network network, String summary) {
        return new Reading(network, summary);
    }

    public Network network() {
        return network;
    }

    /** One line that says what was read and what was skipped. */
    public String summary() {
        return summary;
    }
}

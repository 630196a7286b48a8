package org.hearsay.model;

/** How a study finds its answer. */
public enum Method {
    SIMULATION,
    MEAN_FIELD,
    BOTH;

    public boolean simulates() {
        return this != MEAN_FIELD;
    }

    public boolean solvesMeanField() {
        return this != SIMULATION;
    }
}

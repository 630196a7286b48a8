package org.hearsay.driver;

/** Something that must hold inside Gephi. It runs off the Swing thread, and fails by throwing. */
@FunctionalInterface
interface Check {
    void run() throws Exception;
}

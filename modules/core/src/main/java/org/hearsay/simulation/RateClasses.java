package org.hearsay.simulation;

/**
 * Sorts the nodes into classes by the rate at which they would make contacts and forget. A class's ceiling is the
 * greatest rate in it. There are sixteen classes, evenly spaced in the logarithm, or more if that is what it takes to
 * keep every rate above half its ceiling.
 */
final class RateClasses {
    private static final int MOST_CLASSES = 256;

    private final byte[] classes;
    private final double[] ceilings;
    private final int[] sizes;

    RateClasses(Wiring wiring, double contactRate, double forgetting) {
        classes = new byte[wiring.links.nodeCount()];
        double greatest = forgetting + contactRate * wiring.greatestStrength();
        double least = Math.min(greatest, forgetting + contactRate * wiring.leastStrength());
        double doublings = doublings(least, greatest);
        int count = (int) Math.max(NarrowUrn.CLASSES, Math.min(MOST_CLASSES, Math.ceil(doublings)));
        double perDoubling = count / Math.max(1, doublings);
        ceilings = new double[count];
        sizes = new int[count];
        for (int node = 0; node < classes.length; node++) {
            double rate = Math.max(least, forgetting + contactRate * wiring.strength(node));
            int rateClass = Math.min(count - 1, (int) (doublings(least, rate) * perDoubling));
            classes[node] = (byte) rateClass;
            ceilings[rateClass] = Math.max(ceilings[rateClass], rate);
            sizes[rateClass]++;
        }
    }

    /** The logarithm of a ratio, drawn straight between powers of two, which every machine computes alike. */
    private static double doublings(double from, double to) {
        return (Double.doubleToRawLongBits(to) - Double.doubleToRawLongBits(from)) * 0x1p-52;
    }

    int count() {
        return ceilings.length;
    }

    int classOf(int node) {
        return classes[node] & 0xFF;
    }

    int size(int rateClass) {
        return sizes[rateClass];
    }

    Urn newUrn() {
        return count() == NarrowUrn.CLASSES ? new NarrowUrn(ceilings) : new WideUrn(ceilings);
    }
}

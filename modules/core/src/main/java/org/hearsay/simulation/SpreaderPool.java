package org.hearsay.simulation;

/**
 * The spreaders of a run, in buckets by the power of two just above their rate of contacts and forgetting. Each
 * stands in the pool at that rounded rate, its ceiling, so a draw takes constant time and at least half of it is real.
 *
 * <p>A spreader's slot holds all that a contact needs, in sixteen bytes: the node, its strength, and whom it will
 * contact next.
 */
final class SpreaderPool {
    /** A total that has fallen to this share of an earlier one may be mostly rounding, and is added up again. */
    private static final double CANCELLATION = 0x1p-20;

    private final double perStrength;
    private final double forgetting;
    private final int lowestExponent;
    private final double[] ceilings;
    /** Each bucket's count times its ceiling, which a double holds exactly. */
    private final double[] masses;

    private final int[] firstSlots;
    private final int[] counts;
    private final long[] slots;
    private int size;
    private int top;
    private double total;
    private double recountBelow;

    SpreaderPool(Wiring wiring, double perStrength, double forgetting) {
        this.perStrength = perStrength;
        this.forgetting = forgetting;
        double slowest = forgetting > 0 ? forgetting : perStrength * wiring.lightestWeight();
        lowestExponent = exponentAbove(slowest);
        int buckets = Math.max(0, bucketOf(wiring.greatestStrength())) + 1;
        ceilings = new double[buckets];
        masses = new double[buckets];
        counts = new int[buckets];
        firstSlots = new int[buckets + 1];
        for (int node = 0; node < wiring.links.nodeCount(); node++) {
            firstSlots[Math.max(0, bucketOf(wiring.strength(node))) + 1]++;
        }
        for (int bucket = 0; bucket < buckets; bucket++) {
            ceilings[bucket] = Math.scalb(1.0, lowestExponent + bucket);
            firstSlots[bucket + 1] += firstSlots[bucket];
        }
        slots = new long[2 * wiring.links.nodeCount()];
    }

    private static int exponentAbove(double rate) {
        return (int) (Double.doubleToRawLongBits(rate) - 1 >> 52) - 1022;
    }

    /** Negative for a node that can do nothing. */
    private int bucketOf(double strength) {
        return exponentAbove(forgetting + perStrength * strength) - lowestExponent;
    }

    void clear() {
        for (int bucket = 0; size > 0; bucket++) {
            size -= counts[bucket];
            counts[bucket] = 0;
            masses[bucket] = 0;
        }
        top = 0;
        total = 0;
        recountBelow = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** The sum of all spreaders' ceilings. */
    double total() {
        return total;
    }

    /** Adds a spreader, unless it has no links and cannot forget. */
    void add(int node, double strength, int next) {
        int bucket = bucketOf(strength);
        if (bucket < 0) {
            return;
        }
        int slot = firstSlots[bucket] + counts[bucket]++;
        slots[2 * slot] = Double.doubleToRawLongBits(strength);
        setNext(slot, node, next);
        size++;
        top = Math.max(top, bucket);
        masses[bucket] += ceilings[bucket];
        total += ceilings[bucket];
        if (total * CANCELLATION > recountBelow) {
            recountBelow = total * CANCELLATION;
        }
    }

    void remove(int bucket, int slot) {
        int last = firstSlots[bucket] + --counts[bucket];
        slots[2 * slot] = slots[2 * last];
        slots[2 * slot + 1] = slots[2 * last + 1];
        masses[bucket] -= ceilings[bucket];
        total -= ceilings[bucket];
        if (--size == 0) {
            return;
        }
        while (counts[top] == 0) {
            top--;
        }
        if (total < recountBelow) {
            recount();
        }
    }

    private void recount() {
        total = 0;
        for (int bucket = 0; bucket <= top; bucket++) {
            total += masses[bucket];
        }
        recountBelow = total * CANCELLATION;
    }

    /** Draws a bucket in proportion to its share of the total. */
    int drawBucket(RandomStream dice) {
        double rest = dice.uniform() * total;
        for (int bucket = top; bucket >= 0; bucket--) {
            rest -= masses[bucket];
            if (rest < 0) {
                return bucket;
            }
        }
        return top;
    }

    int drawSlot(int bucket, RandomStream dice) {
        return firstSlots[bucket] + dice.below(counts[bucket]);
    }

    double ceiling(int bucket) {
        return ceilings[bucket];
    }

    double strength(int slot) {
        return Double.longBitsToDouble(slots[2 * slot]);
    }

    int node(int slot) {
        return (int) (slots[2 * slot + 1] >>> 32);
    }

    int next(int slot) {
        return (int) slots[2 * slot + 1];
    }

    void setNext(int slot, int node, int next) {
        slots[2 * slot + 1] = (long) node << 32 | next & 0xFFFFFFFFL;
    }
}

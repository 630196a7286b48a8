package org.hearsay.simulation;

import java.util.function.Supplier;
import org.hearsay.model.Rates;

/**
 * Draws contacts: a spreader in proportion to its strength, then one of its links, and only then looks at who is there.
 * No neighbour's rate is ever updated, so a person told costs a few draws whatever the degrees.
 *
 * <p>Contacts come at the greater of λ and α, and those of the lesser kind are thinned. Draws are wasted when the two
 * are far apart, or on immune nodes, and for ever when nobody can act. So each spreader brings an allowance of wasted
 * draws, and a run that has spent it goes on in an engine that wastes none. The process has no memory, so the change
 * of engine is exact.
 */
final class ContactEngine implements Engine {
    private static final int ALLOWANCE_PER_RUN = 24;
    private static final int ALLOWANCE_PER_SPREADER = 6;

    private final Wiring wiring;
    private final double contactRate;
    private final double delta;
    private final boolean mutual;
    /** The rate at which a link of weight 1 acts, by the state at its far end. */
    private final double[] actingRates = new double[Trace.IMMUNE + 1];

    private final SpreaderPool pool;
    private final Supplier<Engine> successors;
    private Engine successor;

    ContactEngine(Wiring wiring, Rates rates, boolean mutual, Supplier<Engine> successors) {
        this.wiring = wiring;
        this.mutual = mutual;
        this.successors = successors;
        contactRate = Math.max(rates.lambda(), rates.alpha());
        delta = rates.delta();
        actingRates[Trace.IGNORANT] = rates.lambda();
        // A pair of spreaders is drawn from both its ends.
        actingRates[Trace.SPREADER] = mutual ? rates.alpha() / 2 : rates.alpha();
        actingRates[Trace.STIFLER] = rates.alpha();
        actingRates[Trace.DEBUNKER] = rates.alpha();
        pool = new SpreaderPool(wiring, contactRate, delta);
    }

    @Override
    public void spread(Trace trace, double now) {
        pool.clear();
        long allowance = ALLOWANCE_PER_RUN;
        for (int place = 0; place < trace.heardCount(); place++) {
            allowance += enter(trace, trace.heard(place));
        }
        RandomStream dice = trace.dice;
        double time = now;
        while (!pool.isEmpty() && allowance >= 0) {
            if (trace.isClocked()) {
                time += trace.clock.exponential() / pool.total();
            }
            int bucket = pool.drawBucket(dice);
            int slot = pool.drawSlot(bucket, dice);
            int spreader = pool.node(slot);
            double strength = pool.strength(slot);
            // Below zero is forgetting, then come the contacts, and the rest of the ceiling is nothing.
            double point = dice.uniform() * pool.ceiling(bucket) - delta;
            if (mutual && trace.state(spreader) != Trace.SPREADER) {
                pool.remove(bucket, slot);
            } else if (point < 0) {
                trace.stop(spreader, time);
                pool.remove(bucket, slot);
            } else if (point < contactRate * strength) {
                int other = pool.next(slot);
                byte state = trace.state(other);
                if (point >= actingRates[state] * strength) {
                    pool.setNext(slot, spreader, drawNeighbour(spreader, dice));
                    allowance--;
                } else if (state == Trace.IGNORANT) {
                    pool.setNext(slot, spreader, drawNeighbour(spreader, dice));
                    trace.tell(other, spreader, time);
                    allowance += enter(trace, other);
                } else {
                    trace.stop(spreader, time);
                    pool.remove(bucket, slot);
                    if (mutual && state == Trace.SPREADER) {
                        trace.stop(other, time); // It leaves the pool when it is next drawn.
                    }
                }
            }
        }
        if (!pool.isEmpty()) {
            handOver(trace, time);
        }
    }

    /**
     * Puts a new spreader in the pool and returns its allowance. Its first contact is drawn now, long before it is
     * needed, so that nothing waits while the link comes from memory.
     */
    private int enter(Trace trace, int node) {
        int degree = wiring.links.degree(node);
        pool.add(node, wiring.strength(node), degree == 0 ? Trace.NOBODY : drawNeighbour(node, trace.dice));
        return ALLOWANCE_PER_SPREADER + degree / 8;
    }

    private int drawNeighbour(int node, RandomStream dice) {
        return wiring.links.target(wiring.drawLink(node, dice));
    }

    private void handOver(Trace trace, double time) {
        if (successor == null) {
            successor = successors.get();
        }
        successor.spread(trace, time);
    }
}

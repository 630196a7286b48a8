package org.hearsay.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hearsay.internal.StableOrder;

/**
 * Builds sets of immune nodes or debunkers from {@link InfluenceEstimator} alone, which scales to thousands of members. The set
 * grows a little at a time, since each new member changes where the rumour goes, and then trades its weakest members
 * for better ones.
 */
final class GreedySetBuilder {
    private static final int GROWING_ROUNDS = 12;
    private static final int TRADING_ROUNDS = 12;
    /** A member's worth shows only in runs that leave it out, so each run leaves out one in this many. */
    private static final int LEFT_OUT = 8;

    private GreedySetBuilder() {}

    /** A few sets of the given size, from the later rounds, each with its best members first. */
    static List<int[]> propose(FreeNodes free, InfluenceEstimator influence, int count, int budget) {
        int rounds = GROWING_ROUNDS + TRADING_ROUNDS;
        List<int[]> proposals = new ArrayList<>();
        int[] set = new int[0];
        for (int round = 1; round <= rounds && budget >= rounds; round++) {
            int[] members = set;
            influence.read(budget / rounds, run -> mostOf(members, free.dice(run)));
            int size = (int) Math.ceil((double) count * Math.min(round, GROWING_ROUNDS) / GROWING_ROUNDS);
            int trades = (int) Math.ceil(count * 0.1 * (rounds + 1 - round) / rounds);
            IntStream newcomers = free.best(influence::promise, members).limit(size - members.length + trades);
            set = StableOrder.falling(IntStream.concat(Arrays.stream(members), newcomers), influence::promise)
                    .limit(size)
                    .toArray();
            if (size == count && (rounds - round) % 4 == 0) {
                proposals.add(0, set);
            }
        }
        return proposals;
    }

    private static int[] mostOf(int[] members, UniformRandomProvider dice) {
        return Arrays.stream(members).filter(node -> dice.nextInt(LEFT_OUT) > 0).toArray();
    }
}

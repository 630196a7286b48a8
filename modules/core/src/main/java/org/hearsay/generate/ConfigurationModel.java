package org.hearsay.generate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.hearsay.BadInputException;
import org.hearsay.Work;
import org.hearsay.internal.StableOrder;

/**
 * Wires given degrees at random into a simple graph, with the paper's correlation β.
 *
 * <p>Each link end is paired, with chance β, among the nodes of its own degree, and otherwise among all. Hubs are too
 * few to have partners of exactly their degree, so neighbouring degrees are pooled until there are enough. A loop or a
 * repeat is not dropped, which would cost the hubs their links, but traded with a random other link.
 */
final class ConfigurationModel {
    private static final int TRADES_IN_A_POOL = 200;
    private static final int TRADES_OVERALL = 1_000_000;

    private final int[] degrees;
    private final UniformRandomProvider random;
    private final Work work;
    private final LinkList links;
    /** The ends that wait to be paired among all nodes. */
    private final int[] shared;

    private int sharedCount;

    private ConfigurationModel(int[] degrees, long rngSeed, Work work) {
        this.degrees = degrees;
        this.work = work;
        random = RandomSource.SPLIT_MIX_64.create(rngSeed);
        shared = new int[Arrays.stream(degrees).sum()];
        links = new LinkList(shared.length / 2);
    }

    /** The degrees must have an even sum. */
    static LinkList wire(int[] degrees, double beta, long rngSeed, Work work) {
        ConfigurationModel model = new ConfigurationModel(degrees, rngSeed, work);
        model.pairLikeWithLike(beta);
        model.pairTheRest();
        return model.links;
    }

    private void pairLikeWithLike(double beta) {
        int[] falling = StableOrder.falling(IntStream.range(0, degrees.length), node -> degrees[node])
                .toArray();
        int from = 0;
        while (from < falling.length) {
            int to = (int) Math.min(falling.length, from + 1 + Math.ceil(2 * beta * degrees[falling[from]]));
            while (to < falling.length && degrees[falling[to]] == degrees[falling[to - 1]]) {
                to++;
            }
            pairWithin(Arrays.copyOfRange(falling, from, to), beta);
            from = to;
        }
    }

    private void pairWithin(int[] pool, double beta) {
        IntStream.Builder chosen = IntStream.builder();
        for (int node : pool) {
            for (int end = 0; end < degrees[node]; end++) {
                if (random.nextDouble() < beta) {
                    chosen.add(node);
                } else {
                    shared[sharedCount++] = node;
                }
            }
        }
        int[] ends = chosen.build().toArray();
        int unpaired = pair(ends, ends.length, links.count(), TRADES_IN_A_POOL);
        System.arraycopy(ends, 0, shared, sharedCount, unpaired);
        sharedCount += unpaired;
    }

    private void pairTheRest() {
        if (pair(shared, sharedCount, 0, TRADES_OVERALL) > 0) {
            throw new BadInputException("These degrees could not be wired without loops or repeated links; "
                    + "lower the greatest degree or add nodes.");
        }
    }

    /** Pairs the ends, trading only with links from the given one on. Leaves those it cannot pair at the front. */
    private int pair(int[] ends, int count, int firstLink, int trades) {
        ArraySampler.shuffle(random, ends, 0, count);
        int refused = 0;
        for (int end = 0; end + 1 < count; end += 2) {
            if (end % 65_536 == 0) {
                work.progress(Generator.STAGE, 2.0 * links.count() / shared.length);
            }
            if (links.allows(ends[end], ends[end + 1])) {
                links.add(ends[end], ends[end + 1]);
            } else {
                ends[refused++] = ends[end];
                ends[refused++] = ends[end + 1];
            }
        }
        int unpaired = 0;
        for (int end = 0; end < refused; end += 2) {
            boolean hopeless = unpaired > 0 && trades == TRADES_OVERALL;
            if (hopeless || !trade(ends, end, firstLink, trades)) {
                ends[unpaired++] = ends[end];
                ends[unpaired++] = ends[end + 1];
            }
        }
        if (count % 2 != 0) {
            ends[unpaired++] = ends[count - 1];
        }
        return unpaired;
    }

    /** Lets one of two loose ends take over half of a random link, which sets another loose, until the two can join. */
    private boolean trade(int[] ends, int first, int firstLink, int trades) {
        work.checkCancelled();
        for (int trade = 0; !links.allows(ends[first], ends[first + 1]); trade++) {
            if (trade == trades || links.count() == firstLink) {
                return false;
            }
            int link = random.nextInt(firstLink, links.count());
            boolean side = random.nextBoolean();
            int loose = first + trade % 2;
            int kept = links.end(link, side);
            if (links.allows(ends[loose], kept)) {
                int freed = links.end(link, !side);
                links.replace(link, ends[loose], kept);
                ends[loose] = freed;
            }
        }
        links.add(ends[first], ends[first + 1]);
        return true;
    }
}

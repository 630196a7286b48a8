package org.hearsay.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hearsay.model.Cast;
import org.hearsay.model.Rates;
import org.hearsay.model.Role;
import org.hearsay.model.State;
import org.hearsay.model.Study;
import org.hearsay.network.Edges;
import org.hearsay.network.Network;

/**
 * The exact answers of an untimed study on a small network, by visiting every state: up to 3^N of them, so about ten
 * nodes at most, and fewer in steps. It shares no code with the engines.
 *
 * <p>A state is a number with one octal digit a node. Every event raises it, so in rising order each state has received
 * all its probability before it passes any on.
 */
public final class Exact {
    private static final State[] STATES = State.values();

    private final Study study;
    private final int nodes;
    private final double[][] weights;
    /** For each state still to visit: the chance of reaching it, and that chance times the mean time of arrival. */
    private final TreeMap<Long, double[]> pending = new TreeMap<>();

    private final double[] sizeLaw;
    private final double[] heardChances;
    private final double[] heardTimes;
    private double meanDuration;

    private Exact(Network network, Study study) {
        this.study = study;
        nodes = network.nodeCount();
        weights = new double[nodes][nodes];
        sizeLaw = new double[nodes + 1];
        heardChances = new double[nodes];
        heardTimes = new double[nodes];
        Edges edges = network.edges();
        for (int edge = 0; edge < edges.count(); edge++) {
            connect(edges.source(edge), edges.target(edge), edges.weight(edge));
            if (!(study.directed() && edges.isDirected(edge))) {
                connect(edges.target(edge), edges.source(edge), edges.weight(edge));
            }
        }
    }

    public static Exact of(Network network, Study study) {
        if (study.timed() || network.nodeCount() > 20) {
            throw new IllegalArgumentException("Only untimed studies of small networks can be enumerated.");
        }
        Exact exact = new Exact(network, study);
        exact.castRoles(Cast.of(network, study));
        while (!exact.pending.isEmpty()) {
            Map.Entry<Long, double[]> first = exact.pending.pollFirstEntry();
            exact.visit(first.getKey(), first.getValue()[0], first.getValue()[1]);
        }
        return exact;
    }

    /** For each n, the chance that exactly n nodes hear. */
    public double[] sizeLaw() {
        return sizeLaw.clone();
    }

    /** The mean fraction of all nodes that hear. */
    public double finalSize() {
        return Arrays.stream(heardChances).sum() / nodes;
    }

    public double heardChance(int node) {
        return heardChances[node];
    }

    /** Given that the node hears. */
    public double meanTimeHeard(int node) {
        return heardTimes[node] / heardChances[node];
    }

    public double meanDuration() {
        return meanDuration;
    }

    private void connect(int from, int to, double weight) {
        weights[from][to] = study.weighted() ? weights[from][to] + weight : 1;
    }

    private void castRoles(Cast cast) {
        Map<Role, State> firstStates =
                Map.of(Role.STARTER, State.SPREADER, Role.IMMUNE, State.IMMUNE, Role.DEBUNKER, State.DEBUNKER);
        long fixed = 0;
        List<State> toDraw = new ArrayList<>();
        for (Role role : Role.values()) {
            for (int node : cast.fixed(role).toArray()) {
                fixed = with(fixed, node, firstStates.get(role));
            }
            IntStream.range(0, cast.drawn(role)).forEach(i -> toDraw.add(firstStates.get(role)));
        }
        draw(fixed, toDraw, 1);
    }

    private void draw(long state, List<State> toDraw, double chance) {
        if (toDraw.isEmpty()) {
            arrive(state, chance, 0);
            return;
        }
        int[] free = inState(state, State.IGNORANT);
        for (int node : free) {
            draw(with(state, node, toDraw.get(0)), toDraw.subList(1, toDraw.size()), chance / free.length);
        }
    }

    private void visit(long state, double chance, double timeMass) {
        Map<Long, Double> moves = study.step().isPresent() ? stepMoves(state) : continuousMoves(state);
        moves.values().removeIf(rate -> rate == 0);
        if (moves.isEmpty()) {
            int[] heard = IntStream.concat(
                            Arrays.stream(inState(state, State.SPREADER)), Arrays.stream(inState(state, State.STIFLER)))
                    .toArray();
            sizeLaw[heard.length] += chance;
            Arrays.stream(heard).forEach(node -> heardChances[node] += chance);
            meanDuration += timeMass;
            return;
        }
        double total = moves.values().stream().mapToDouble(Double::doubleValue).sum();
        double leavingMass = timeMass + chance * study.step().orElse(1) / total;
        moves.forEach((next, rate) -> {
            arrive(next, chance * rate / total, leavingMass * rate / total);
            for (int node : inState(state, State.IGNORANT)) {
                heardTimes[node] += stateOf(next, node) == State.SPREADER ? leavingMass * rate / total : 0;
            }
        });
    }

    private void arrive(long state, double chance, double timeMass) {
        double[] sums = pending.computeIfAbsent(state, key -> new double[2]);
        sums[0] += chance;
        sums[1] += timeMass;
    }

    /** The rate of each change of state. */
    private Map<Long, Double> continuousMoves(long state) {
        Rates rates = study.rates();
        Map<Long, Double> moves = new TreeMap<>();
        for (int spreader : inState(state, State.SPREADER)) {
            long stopped = with(state, spreader, State.STIFLER);
            moves.merge(stopped, rates.delta(), Double::sum);
            for (int other = 0; other < nodes; other++) {
                double weight = weights[spreader][other];
                State met = stateOf(state, other);
                if (met == State.IGNORANT) {
                    moves.merge(with(state, other, State.SPREADER), rates.lambda() * weight, Double::sum);
                } else if (met == State.SPREADER && study.mutualStifling()) {
                    double oncePerPair = other > spreader ? rates.alpha() * weight : 0;
                    moves.merge(with(stopped, other, State.STIFLER), oncePerPair, Double::sum);
                } else if (met != State.IMMUNE) {
                    moves.merge(stopped, rates.alpha() * weight, Double::sum);
                }
            }
        }
        return moves;
    }

    /** The chance of each change of state in one step. */
    private Map<Long, Double> stepMoves(long state) {
        Map<Long, Double> moves = new TreeMap<>(Map.of(state, 1.0));
        for (int node = 0; node < nodes; node++) {
            double stays = chanceToStay(state, node);
            if (stays < 1) {
                State next = STATES[stateOf(state, node).ordinal() + 1];
                for (long partial : List.copyOf(moves.keySet())) {
                    moves.put(with(partial, node, next), moves.get(partial) * (1 - stays));
                    moves.put(partial, moves.get(partial) * stays);
                }
            }
        }
        moves.remove(state);
        return moves;
    }

    private double chanceToStay(long state, int node) {
        double step = study.step().orElseThrow();
        Rates rates = study.rates();
        State own = stateOf(state, node);
        double stays = own == State.SPREADER ? 1 - rates.delta() * step : 1;
        for (int other = 0; other < nodes; other++) {
            State met = stateOf(state, other);
            if (own == State.IGNORANT && met == State.SPREADER) {
                stays *= 1 - rates.lambda() * weights[other][node] * step;
            } else if (own == State.SPREADER && met != State.IGNORANT && met != State.IMMUNE) {
                stays *= 1 - rates.alpha() * weights[node][other] * step;
            }
        }
        return stays;
    }

    private int[] inState(long state, State wanted) {
        return IntStream.range(0, nodes)
                .filter(node -> stateOf(state, node) == wanted)
                .toArray();
    }

    private static State stateOf(long state, int node) {
        return STATES[(int) (state >> 3 * node & 7)];
    }

    private static long with(long state, int node, State value) {
        return state & ~(7L << 3 * node) | (long) value.ordinal() << 3 * node;
    }
}

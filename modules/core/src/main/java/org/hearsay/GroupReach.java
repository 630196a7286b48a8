package org.hearsay;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How much of one group of nodes, such as a department, hears the rumour, and when. */
public final class GroupReach {
    private final String name;
    private final int nodes;
    private final double share;
    private final OptionalDouble meanTimeHeard;

    private GroupReach(String name, List<Integer> members, NodeReach reach) {
        IntToDoubleFunction weightedTime =
                node -> reach.heardChance(node) * reach.meanTimeHeard(node).orElse(0);
        double heard = members.stream().mapToDouble(reach::heardChance).sum();
        double times = members.stream().mapToDouble(weightedTime::applyAsDouble).sum();
        this.name = name;
        this.nodes = members.size();
        this.share = heard / nodes;
        this.meanTimeHeard = heard > 0 ? OptionalDouble.of(times / heard) : OptionalDouble.empty();
    }

    /**
     * Every group, the best reached first: over all runs if there was a simulation, else by the mean field.
     *
     * @param groupOfNode each node's group by its number; the empty name gathers the nodes that have none
     */
    public static List<GroupReach> of(Findings findings, IntFunction<String> groupOfNode) {
        NodeReach reach = NodeReach.of(findings);
        return IntStream.range(0, findings.network().nodeCount())
                .boxed()
                .collect(Collectors.groupingBy(groupOfNode::apply))
                .entrySet()
                .stream()
                .map(group -> new GroupReach(group.getKey(), group.getValue(), reach))
                .sorted(Comparator.comparingDouble(GroupReach::share).reversed().thenComparing(GroupReach::name))
                .collect(Collectors.toUnmodifiableList());
    }

    public String name() {
        return name;
    }

    public int nodes() {
        return nodes;
    }

    /** The expected fraction of the group that hears. */
    public double share() {
        return share;
    }

    /** The mean time at which those who hear do so; absent if nobody does. */
    public OptionalDouble meanTimeHeard() {
        return meanTimeHeard;
    }
}

package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.math.bdd.Connectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The failure logic of a free network, as the fixed point of "this node has no working path to the sink". */
final class NetworkLogic {
    private NetworkLogic() {}

    /** The indexes of the nodes that the source leads to, nearest first, and then the others. */
    static List<Integer> outwardsFromSource(Node.Network network) {
        List<List<Integer>> successors = successors(network);
        List<Integer> order = new ArrayList<>(List.of(network.source()));
        Set<Integer> seen = new HashSet<>(order);
        for (int i = 0; i < order.size(); i++) {
            successors.get(order.get(i)).stream().filter(seen::add).forEach(order::add);
        }
        IntStream.range(0, successors.size()).filter(seen::add).forEach(order::add);
        return order;
    }

    /** The function that is true when the network has failed, given that of each of its nodes. */
    static int failure(Node.Network network, int[] failed, Connectives bdd) {
        List<List<Integer>> successors = successors(network);
        List<Integer> order = outwardsFromSource(network);
        Collections.reverse(order);
        int[] cutOff = new int[failed.length];
        Arrays.fill(cutOff, Bdd.TRUE);
        boolean changed = true;
        // No path is longer than there are nodes, which ends it where equal functions cannot be told.
        for (int round = 0; changed && round < failed.length; round++) {
            changed = false;
            for (int node : order) {
                int noWayOn = node == network.sink() ? Bdd.FALSE : Bdd.TRUE;
                for (int next : successors.get(node)) {
                    noWayOn = bdd.and(noWayOn, cutOff[next]);
                }
                int updated = bdd.or(failed[node], noWayOn);
                changed |= updated != cutOff[node];
                cutOff[node] = updated;
            }
        }
        return cutOff[network.source()];
    }

    private static List<List<Integer>> successors(Node.Network network) {
        List<List<Integer>> successors = new ArrayList<>();
        network.inputs().forEach(node -> successors.add(new ArrayList<>()));
        network.links().forEach(link -> successors.get(link.from()).add(link.to()));
        return successors;
    }
}

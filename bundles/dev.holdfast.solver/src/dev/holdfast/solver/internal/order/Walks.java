package dev.holdfast.solver.internal.order;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Orders that list the variables as a depth-first walk meets them. They do not recurse. */
final class Walks {
    private Walks() {}

    /** What a walk knows of an input that it may visit next. */
    record Input(int variables, int unplaced, int uses, int depth) {}

    static int[] asMet(GateGraph graph, boolean sharersTogether) {
        List<List<Integer>> users = sharersTogether ? graph.users() : List.of();
        int[] order = new int[graph.variables()];
        int placed = 0;
        boolean[] seen = new boolean[graph.size()];
        Deque<Integer> pending = new ArrayDeque<>(List.of(graph.top()));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (seen[node]) {
                continue;
            }
            seen[node] = true;
            if (node < graph.variables()) {
                order[placed++] = node;
            }
            List<Integer> next = new ArrayList<>();
            for (int input : graph.inputs()[node]) {
                next.add(input);
            }
            if (sharersTogether) {
                for (int input : graph.inputs()[node]) {
                    next.addAll(users.set(input, List.of()));
                }
            } else {
                next.sort(Comparator.comparing(input -> input >= graph.variables()));
            }
            for (int i = next.size() - 1; i >= 0; i--) {
                pending.push(next.get(i));
            }
        }
        return order;
    }

    /** At each gate it goes on with the input that costs least. */
    static int[] greedy(GateGraph graph, ToDoubleFunction<Input> choice) {
        int[] depths = graph.depths();
        BitSet[] supports = graph.supports();
        List<List<Integer>> users = graph.users();
        int[] all = Stream.of(supports).mapToInt(BitSet::cardinality).toArray();
        int[] unplaced = all.clone();
        int[] order = new int[graph.variables()];
        int placed = 0;
        Deque<Integer> path = new ArrayDeque<>(List.of(graph.top()));
        while (!path.isEmpty()) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int input : graph.inputs()[path.element()]) {
                double cost = unplaced[input] == 0
                        ? least
                        : choice.applyAsDouble(new Input(
                                all[input], unplaced[input], users.get(input).size(), depths[input]));
                if (cost < least) {
                    least = cost;
                    best = input;
                }
            }
            if (best < 0) {
                path.pop();
            } else if (best >= graph.variables()) {
                path.push(best);
            } else {
                order[placed++] = best;
                for (int node = best; node < unplaced.length; node++) {
                    unplaced[node] -= supports[node].get(best) ? 1 : 0;
                }
            }
        }
        return order;
    }
}

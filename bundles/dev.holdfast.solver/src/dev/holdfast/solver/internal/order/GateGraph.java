package dev.holdfast.solver.internal.order;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The shape of one module. Nodes are numbered: the variables first, then the gates with each after its inputs, and the top last.
 *
 * @param inputs of each node
 */
public record GateGraph(int variables, int[][] inputs) {
    int size() {
        return inputs.length;
    }

    int top() {
        return inputs.length - 1;
    }

    long edges() {
        return Stream.of(inputs).mapToLong(below -> below.length).sum();
    }

    /** For each node, the gates that it is an input of. */
    List<List<Integer>> users() {
        List<List<Integer>> users = new ArrayList<>();
        for (int node = 0; node < size(); node++) {
            users.add(new ArrayList<>());
            for (int input : inputs[node]) {
                users.get(input).add(node);
            }
        }
        return users;
    }

    /** For each node, the longest way down to a variable. */
    int[] depths() {
        int[] depths = new int[size()];
        for (int node = 0; node < size(); node++) {
            for (int input : inputs[node]) {
                depths[node] = Math.max(depths[node], depths[input] + 1);
            }
        }
        return depths;
    }

    /** For each node, the variables below it. */
    BitSet[] supports() {
        BitSet[] supports = new BitSet[size()];
        for (int node = 0; node < size(); node++) {
            supports[node] = new BitSet();
            supports[node].set(node, node < variables);
            for (int input : inputs[node]) {
                supports[node].or(supports[input]);
            }
        }
        return supports;
    }
}

package dev.holdfast.math.bdd;

import java.util.function.IntUnaryOperator;

/** Copies the live part of a diagram out of its builder. */
final class Reachable {
    private Reachable() {}

    /** Three entries for each node below the root, children first, after two unused nodes for the terminals 0 and 1. */
    static int[] copy(int root, IntUnaryOperator variable, IntUnaryOperator low, IntUnaryOperator high) {
        int[] renumbered = new int[Math.max(root, 1) + 1];
        renumbered[root] = 1;
        int count = 2;
        for (int node = root; node > 1; node--) {
            if (renumbered[node] != 0) {
                renumbered[low.applyAsInt(node)] = 1;
                renumbered[high.applyAsInt(node)] = 1;
                count++;
            }
        }
        renumbered[0] = 0;
        renumbered[1] = 1;
        int[] nodes = new int[3 * count];
        int next = 2;
        for (int node = 2; node <= root; node++) {
            if (renumbered[node] != 0) {
                nodes[3 * next] = variable.applyAsInt(node);
                nodes[3 * next + 1] = renumbered[low.applyAsInt(node)];
                nodes[3 * next + 2] = renumbered[high.applyAsInt(node)];
                renumbered[node] = next++;
            }
        }
        return nodes;
    }
}

package dev.holdfast.math.bdd;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.Arrays;

/** The unique nodes of a decision diagram, and a cache of one operation on pairs of them. A node's number is above its children's. */
abstract class NodeTable {
    static final int UNKNOWN = -1;

    private static final int LARGEST_CACHE = 1 << 21;

    private final int nodeLimit;
    private final Cancellation cancellation;
    /** Three entries a node: its variable, then its low and its high child. Nodes 0 and 1 are the terminals. */
    private int[] nodes = new int[3 * 16];

    private int[] unique = new int[2 * 16];
    /** Three entries a slot: two operands and their result. */
    private int[] cache = new int[3 * 16];

    private int cacheMask = 15;
    private int size = 2;
    private int steps;

    NodeTable(int nodeLimit, Cancellation cancellation) {
        this.nodeLimit = nodeLimit;
        this.cancellation = cancellation;
        nodes[0] = Integer.MAX_VALUE;
        nodes[3] = Integer.MAX_VALUE;
    }

    final int variableOf(int node) {
        return nodes[3 * node];
    }

    final int lowOf(int node) {
        return nodes[3 * node + 1];
    }

    final int highOf(int node) {
        return nodes[3 * node + 2];
    }

    final int size() {
        return size;
    }

    /** The first operand is never 0, which marks an empty slot. */
    final int cached(int first, int second) {
        int slot = 3 * (hash(first, second, 0) & cacheMask);
        return cache[slot] == first && cache[slot + 1] == second ? cache[slot + 2] : UNKNOWN;
    }

    final int remember(int first, int second, int result) {
        if ((++steps & 0x3FFF) == 0) {
            cancellation.check();
        }
        int slot = 3 * (hash(first, second, 0) & cacheMask);
        cache[slot] = first;
        cache[slot + 1] = second;
        cache[slot + 2] = result;
        return result;
    }

    static int hash(int a, int b, int c) {
        return (int) ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c) * 0xD6E8FEB86659FD93L >>> Integer.SIZE);
    }

    final int intern(int variable, int low, int high) {
        int mask = unique.length - 1;
        int bucket = hash(low, high, variable) & mask;
        for (int node = unique[bucket]; node != 0; node = unique[bucket]) {
            if (nodes[3 * node + 1] == low && nodes[3 * node + 2] == high && nodes[3 * node] == variable) {
                return node;
            }
            bucket = (bucket + 1) & mask;
        }
        int node = size++;
        nodes[3 * node] = variable;
        nodes[3 * node + 1] = low;
        nodes[3 * node + 2] = high;
        unique[bucket] = node;
        if (3 * size == nodes.length) {
            grow();
        }
        return node;
    }

    /** Frees the tables, after which the builder cannot be used. */
    final void release() {
        nodes = new int[0];
        unique = nodes;
        cache = nodes;
    }

    private void grow() {
        if (size >= nodeLimit) {
            throw new LimitException("a decision diagram needs more than " + nodeLimit + " nodes");
        }
        nodes = Arrays.copyOf(nodes, 2 * nodes.length);
        unique = new int[2 * unique.length];
        int mask = unique.length - 1;
        for (int node = 2; node < size; node++) {
            int bucket = hash(nodes[3 * node + 1], nodes[3 * node + 2], nodes[3 * node]) & mask;
            while (unique[bucket] != 0) {
                bucket = (bucket + 1) & mask;
            }
            unique[bucket] = node;
        }
        if (cacheMask + 1 < LARGEST_CACHE) {
            int[] old = cache;
            cache = new int[2 * old.length];
            cacheMask = 2 * cacheMask + 1;
            for (int slot = 0; slot < old.length; slot += 3) {
                if (old[slot] != 0) {
                    remember(old[slot], old[slot + 1], old[slot + 2]);
                }
            }
        }
    }
}

package dev.holdfast.math.bdd;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import java.util.Arrays;

/**
 * The unique nodes of a decision diagram, and a cache of one operation on pairs of them. A node's number is above its children's.
 *
 * <p>Reading memory at random is what takes the time. A new node's younger child has most often just been made, so the
 * first such parent of each node is filed with that node, and only later ones go into the hash table.
 */
abstract class NodeTable {
    static final int UNKNOWN = -1;
    static final int NODE_BITS = 25;

    private static final int NODE_MASK = (1 << NODE_BITS) - 1;
    private static final int LARGEST_CACHE = 1 << 20;
    private static final int SMALL_TABLE = 1 << 22;

    private final int nodeLimit;
    private final int markBits;
    private final Cancellation cancellation;
    /** Four entries a node: its variable, its low and its high child, and its first parent. Nodes 0 and 1 are the terminals. */
    private int[] nodes = new int[4 * 16];

    /** A node's number, and above it some bits of its hash, which spare most looks at the node itself. */
    private int[] unique = new int[16];
    /** Three entries a slot: two operands and their result. */
    private int[] cache = new int[3 * 16];

    private int cacheMask = 15;
    private int size = 2;
    private int hashed;
    private long steps;

    /** A child is a node's number with that many bits of marks below it. */
    NodeTable(int nodeLimit, int markBits, Cancellation cancellation) {
        this.nodeLimit = nodeLimit;
        this.markBits = markBits;
        this.cancellation = cancellation;
        nodes[0] = Integer.MAX_VALUE;
        nodes[4] = Integer.MAX_VALUE;
    }

    final int variableOf(int node) {
        return nodes[4 * node];
    }

    final int lowOf(int node) {
        return nodes[4 * node + 1];
    }

    final int highOf(int node) {
        return nodes[4 * node + 2];
    }

    final int size() {
        return size;
    }

    /** How much work has been done. The cancellation is asked at fixed counts of it. */
    public final long steps() {
        return steps;
    }

    final void step() {
        if ((++steps & 0xFFF) == 0) {
            cancellation.check();
        }
    }

    /** The first operand is never 0, which marks an empty slot. */
    final int cached(int first, int second) {
        int slot = 3 * (hash(first, second, 0) & cacheMask);
        return cache[slot] == first && cache[slot + 1] == second ? cache[slot + 2] : UNKNOWN;
    }

    final int remember(int first, int second, int result) {
        step();
        store(first, second, result);
        return result;
    }

    private void store(int first, int second, int result) {
        int slot = 3 * (hash(first, second, 0) & cacheMask);
        cache[slot] = first;
        cache[slot + 1] = second;
        cache[slot + 2] = result;
    }

    static int hash(int a, int b, int c) {
        return (int) ((a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + c) * 0xD6E8FEB86659FD93L >>> Integer.SIZE);
    }

    final int intern(int variable, int low, int high) {
        int home = 4 * (Math.max(low, high) >> markBits) + 3;
        int first = nodes[home];
        if (first == 0) {
            nodes[home] = size;
            return append(variable, low, high);
        }
        if (is(first, variable, low, high)) {
            return first;
        }
        int mask = unique.length - 1;
        int hash = hash(low, high, variable);
        int bucket = hash & mask;
        for (int entry = unique[bucket]; entry != 0; entry = unique[bucket]) {
            if ((entry ^ hash) >>> NODE_BITS == 0 && is(entry & NODE_MASK, variable, low, high)) {
                return entry & NODE_MASK;
            }
            bucket = (bucket + 1) & mask;
        }
        int node = append(variable, low, high);
        unique[bucket] = hash & ~NODE_MASK | node;
        if (3 * ++hashed > 2 * unique.length) {
            rehash();
        }
        return node;
    }

    private boolean is(int node, int variable, int low, int high) {
        return lowOf(node) == low && highOf(node) == high && variableOf(node) == variable;
    }

    private int append(int variable, int low, int high) {
        if (size >= nodeLimit) {
            throw new LimitException("a decision diagram needs more than " + nodeLimit + " nodes");
        }
        if (4 * size == nodes.length) {
            grow();
        }
        nodes[4 * size] = variable;
        nodes[4 * size + 1] = low;
        nodes[4 * size + 2] = high;
        return size++;
    }

    /** Frees the tables, after which the builder cannot be used. */
    final void release() {
        nodes = new int[0];
        unique = nodes;
        cache = nodes;
    }

    private static int larger(int length) {
        return (length < SMALL_TABLE ? 4 : 2) * length;
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 4 * larger(size));
        if (cacheMask + 1 < LARGEST_CACHE) {
            int[] old = cache;
            cache = new int[4 * old.length];
            cacheMask = cache.length / 3 - 1;
            for (int slot = 0; slot < old.length; slot += 3) {
                if (old[slot] != 0) {
                    store(old[slot], old[slot + 1], old[slot + 2]);
                }
            }
        }
    }

    private void rehash() {
        unique = new int[larger(unique.length)];
        int mask = unique.length - 1;
        for (int node = 2; node < size; node++) {
            if (nodes[4 * (Math.max(lowOf(node), highOf(node)) >> markBits) + 3] != node) {
                int hash = hash(lowOf(node), highOf(node), variableOf(node));
                int bucket = hash & mask;
                while (unique[bucket] != 0) {
                    bucket = (bucket + 1) & mask;
                }
                unique[bucket] = hash & ~NODE_MASK | node;
            }
        }
    }
}

package dev.holdfast.math.bdd;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.process.Chance;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Builds reduced ordered binary decision diagrams, after Brace, Rudell and Bryant (1990).
 *
 * <p>A function is an int. Variables are tested in the order of their numbers. A node's number is greater than its
 * children's. Nothing recurses, so depth is bounded by memory alone.
 */
public final class Bdd {
    /** The function that is never true. */
    public static final int FALSE = 0;

    /** The function that is always true. */
    public static final int TRUE = 1;

    private static final int UNKNOWN = -1;
    private static final int FRAME = 5;

    private final int nodeLimit;
    private final Cancellation cancellation;
    /** Three entries a node: its variable, then its children for false and for true. */
    private int[] nodes = new int[3 * 16];

    private int[] unique = new int[2 * 16];
    /** Four entries a slot: the three operands of an if-then-else, and its result. */
    private int[] computed = new int[4 * 16];
    /** Five entries a frame: the three operands, their first variable, and the result for that variable false. */
    private int[] stack = new int[FRAME * 8];

    private int size = 2;
    private int steps;

    /** A builder that throws {@link LimitException} rather than hold more nodes than the limit. */
    public Bdd(int nodeLimit, Cancellation cancellation) {
        this.nodeLimit = nodeLimit;
        this.cancellation = cancellation;
        nodes[3 * FALSE] = Integer.MAX_VALUE;
        nodes[3 * TRUE] = Integer.MAX_VALUE;
    }

    /** The function that is true when the variable is. */
    public int variable(int index) {
        return node(index, FALSE, TRUE);
    }

    /** The first variable that the function tests. */
    public int top(int function) {
        return nodes[3 * function];
    }

    /** Negation. */
    public int not(int function) {
        return ifThenElse(function, FALSE, TRUE);
    }

    /** Conjunction. */
    public int and(int first, int second) {
        return ifThenElse(Math.min(first, second), Math.max(first, second), FALSE);
    }

    /** Disjunction. */
    public int or(int first, int second) {
        return ifThenElse(Math.min(first, second), TRUE, Math.max(first, second));
    }

    /** True when an odd number of the functions are. */
    public int parity(int[] functions) {
        int odd = FALSE;
        int even = TRUE;
        for (int function : lastTestedFirst(functions)) {
            int wasOdd = odd;
            odd = ifThenElse(function, even, odd);
            even = ifThenElse(function, wasOdd, even);
        }
        return odd;
    }

    /** True when at least that many of the functions are. */
    public int atLeast(int count, int[] functions) {
        // reached[j]: at least j of the functions taken so far are true.
        int[] reached = new int[count + 1];
        reached[0] = TRUE;
        int taken = 0;
        for (int function : lastTestedFirst(functions)) {
            taken++;
            int leastUseful = Math.max(1, count - (functions.length - taken));
            for (int j = Math.min(count, taken); j >= leastUseful; j--) {
                reached[j] = ifThenElse(function, reached[j - 1], reached[j]);
            }
        }
        return reached[count];
    }

    /** In this order each function goes on top of what has been built, which leaves that part untouched. */
    private int[] lastTestedFirst(int[] functions) {
        return IntStream.of(functions)
                .mapToLong(function -> (long) -top(function) << Integer.SIZE | function)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }

    /** The function that is {@code then} where the condition holds, and {@code otherwise} elsewhere. */
    public int ifThenElse(int condition, int then, int otherwise) {
        int f = condition;
        int g = then;
        int h = otherwise;
        int depth = 0;
        while (true) {
            int result = lookUp(f, g, h);
            if (result == UNKNOWN) {
                push(depth, f, g, h);
                depth += FRAME;
            } else {
                while (depth > 0 && stack[depth - 1] != UNKNOWN) {
                    depth -= FRAME;
                    result = node(stack[depth + 3], stack[depth + 4], result);
                    remember(depth, result);
                }
                if (depth == 0) {
                    return result;
                }
                stack[depth - 1] = result;
            }
            int variable = stack[depth - 2];
            int side = result == UNKNOWN ? 1 : 2;
            f = restrict(stack[depth - 5], variable, side);
            g = restrict(stack[depth - 4], variable, side);
            h = restrict(stack[depth - 3], variable, side);
        }
    }

    /** The finished function, detached from this builder. */
    public DecisionDiagram finish(int function) {
        return new DecisionDiagram(nodes, function);
    }

    /** The chance of every function built so far, by its number. */
    public Chance[] evaluateAll(Chance[] variables) {
        Chance[] values = new Chance[size];
        values[FALSE] = new Chance(0, 1, 0);
        values[TRUE] = new Chance(1, 0, 0);
        for (int node = 2; node < size; node++) {
            Chance variable = variables[top(node)];
            Chance low = values[nodes[3 * node + 1]];
            Chance high = values[nodes[3 * node + 2]];
            values[node] = Chance.balanced(
                    variable.failed() * high.failed() + variable.working() * low.failed(),
                    variable.failed() * high.working() + variable.working() * low.working(),
                    0);
        }
        return values;
    }

    private int lookUp(int f, int g, int h) {
        if (f == TRUE || g == h) {
            return g;
        }
        if (f == FALSE) {
            return h;
        }
        if (g == TRUE && h == FALSE) {
            return f;
        }
        int slot = slot(f, g, h);
        return computed[slot] == f && computed[slot + 1] == g && computed[slot + 2] == h ? computed[slot + 3] : UNKNOWN;
    }

    private void push(int depth, int f, int g, int h) {
        if ((++steps & 0xFFFF) == 0) {
            cancellation.check();
        }
        if (depth == stack.length) {
            stack = Arrays.copyOf(stack, 2 * depth);
        }
        stack[depth] = f;
        stack[depth + 1] = g;
        stack[depth + 2] = h;
        stack[depth + 3] = Math.min(top(f), Math.min(top(g), top(h)));
        stack[depth + 4] = UNKNOWN;
    }

    private void remember(int frame, int result) {
        int slot = slot(stack[frame], stack[frame + 1], stack[frame + 2]);
        System.arraycopy(stack, frame, computed, slot, 3);
        computed[slot + 3] = result;
    }

    private int restrict(int function, int variable, int side) {
        return top(function) == variable ? nodes[3 * function + side] : function;
    }

    private int slot(int f, int g, int h) {
        return 4 * (hash(f, g, h) & (computed.length / 4 - 1));
    }

    private static int hash(int a, int b, int c) {
        long mixed = ((a * 0x9E3779B97F4A7C15L + b) * 0xC2B2AE3D27D4EB4FL + c) * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> Integer.SIZE);
    }

    private int node(int variable, int low, int high) {
        if (low == high) {
            return low;
        }
        int bucket = find(variable, low, high);
        if (unique[bucket] != 0) {
            return unique[bucket];
        }
        if (size >= nodeLimit) {
            throw new LimitException("the decision diagram needs more than " + nodeLimit + " nodes");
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

    /** The bucket that holds the node, or the empty one where it belongs. */
    private int find(int variable, int low, int high) {
        int mask = unique.length - 1;
        for (int bucket = hash(variable, low, high) & mask; ; bucket = (bucket + 1) & mask) {
            int at = 3 * unique[bucket];
            if (at == 0 || nodes[at] == variable && nodes[at + 1] == low && nodes[at + 2] == high) {
                return bucket;
            }
        }
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 2 * nodes.length);
        unique = new int[2 * unique.length];
        computed = new int[2 * computed.length];
        for (int node = 2; node < size; node++) {
            unique[find(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2])] = node;
        }
    }
}

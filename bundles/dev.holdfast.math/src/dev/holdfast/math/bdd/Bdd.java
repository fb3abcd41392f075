package dev.holdfast.math.bdd;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.process.Chance;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Builds reduced ordered binary decision diagrams with complement edges, after Brace, Rudell and Bryant (1990).
 *
 * <p>A function is an int: twice a node's number, plus one if it is negated. Variables are tested in the order of their
 * numbers. Operations recurse as deep as there are variables, so run a large build on a {@link DeepStack}.
 */
public final class Bdd extends NodeTable {
    /** The function that is never true. */
    public static final int FALSE = 0;
    /** The function that is always true. */
    public static final int TRUE = 1;

    /** A builder that throws {@link LimitException} rather than hold more nodes than the limit, which is a power of two. */
    public Bdd(int nodeLimit, Cancellation cancellation) {
        super(nodeLimit, cancellation);
    }

    /** The function that is true when the variable is. */
    public int variable(int index) {
        return node(index, FALSE, TRUE);
    }

    int top(int function) {
        return variableOf(function >> 1);
    }

    int low(int function) {
        return lowOf(function >> 1) ^ function & 1;
    }

    int high(int function) {
        return highOf(function >> 1) ^ function & 1;
    }

    /** A stored low edge is never negated, which makes the form unique. */
    private int node(int variable, int low, int high) {
        int negated = low & 1;
        return low == high ? low : intern(variable, low ^ negated, high ^ negated) << 1 | negated;
    }

    /** Negation. */
    public int not(int function) {
        return function ^ 1;
    }

    /** Disjunction. */
    public int or(int first, int second) {
        return and(first ^ 1, second ^ 1) ^ 1;
    }

    /** Conjunction. */
    public int and(int first, int second) {
        int f = Math.min(first, second);
        int g = Math.max(first, second);
        if (f <= TRUE) {
            return f == TRUE ? g : FALSE;
        }
        if ((f ^ g) <= 1) {
            return f == g ? f : FALSE;
        }
        int known = cached(f, g);
        if (known != UNKNOWN) {
            return known;
        }
        int fTop = top(f);
        int gTop = top(g);
        int low = and(fTop <= gTop ? low(f) : f, gTop <= fTop ? low(g) : g);
        int high = and(fTop <= gTop ? high(f) : f, gTop <= fTop ? high(g) : g);
        return remember(f, g, node(Math.min(fTop, gTop), low, high));
    }

    /** True when an odd number of the functions are. */
    public int parity(int[] functions) {
        int odd = FALSE;
        for (int function : lastTestedFirst(functions)) {
            odd = or(and(function, not(odd)), and(not(function), odd));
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
                reached[j] = or(and(function, reached[j - 1]), reached[j]);
            }
        }
        return reached[count];
    }

    /** In this order each function goes on top of what has been built, which leaves that part untouched. */
    private int[] lastTestedFirst(int[] functions) {
        long[] keys = new long[functions.length];
        Arrays.setAll(keys, i -> (long) -top(functions[i]) << Integer.SIZE | functions[i]);
        Arrays.sort(keys);
        int[] sorted = new int[keys.length];
        Arrays.setAll(sorted, i -> (int) keys[i]);
        return sorted;
    }

    /** The finished function, detached from this builder. */
    public DecisionDiagram finish(int function) {
        return new DecisionDiagram(this, function);
    }

    /** The chance of each function built so far. */
    public IntFunction<Chance> evaluateAll(Chance[] variables) {
        double[] isTrue = new double[2 * size()];
        isTrue[TRUE] = 1;
        for (int function = 4; function < isTrue.length; function++) {
            Chance variable = variables[top(function)];
            isTrue[function] = variable.failed() * isTrue[high(function)] + variable.working() * isTrue[low(function)];
        }
        return function -> Chance.balanced(isTrue[function], isTrue[not(function)], 0);
    }
}

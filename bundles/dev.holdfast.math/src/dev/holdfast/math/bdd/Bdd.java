package dev.holdfast.math.bdd;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Chance;
import java.util.function.IntFunction;

/**
 * Builds reduced ordered binary decision diagrams with complement edges, after Brace, Rudell and Bryant (1990).
 *
 * <p>A function is an int: twice a node's number, plus one if it is negated. Variables are tested in the order of their
 * numbers. Operations recurse as deep as there are variables, so run a large build on a {@link DeepStack}.
 */
public final class Bdd extends NodeTable implements Connectives {
    /** The highest limit of nodes that a builder may have. */
    public static final int LARGEST = 1 << NODE_BITS;

    /** A builder that throws {@link LimitException} rather than hold more nodes than the limit. */
    public Bdd(int nodeLimit, Cancellation cancellation) {
        super(nodeLimit, 1, cancellation);
    }

    @Override
    public int variable(int index) {
        return node(index, FALSE, TRUE);
    }

    @Override
    public int top(int function) {
        return variableOf(function >> 1);
    }

    int low(int function) {
        return lowOf(function >> 1) ^ function & 1;
    }

    int high(int function) {
        return highOf(function >> 1) ^ function & 1;
    }

    /** A stored low edge is never negated, which makes the form unique. */
    int node(int variable, int low, int high) {
        int negated = low & 1;
        return low == high ? low : intern(variable, low ^ negated, high ^ negated) << 1 | negated;
    }

    @Override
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

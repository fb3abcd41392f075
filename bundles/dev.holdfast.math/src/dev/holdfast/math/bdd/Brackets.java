package dev.holdfast.math.bdd;

import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Holds each function between two decision diagrams: one that implies it, and one that it implies. A conjunction stops
 * at a branch where a safe guess is off by a probability below the cut-off, which keeps both diagrams small.
 */
public final class Brackets implements Connectives {
    /** A branch that is met again with this many times the probability is worked out anew. */
    private static final double REWORK = 4;

    private static final int LARGEST_MEMORY = 1 << 23;

    private final Bdd bdd;
    private final Chance[] variables;
    private final double cutOff;
    /** For each function, the diagram that implies it. The one that it implies is the negation of its negation's. */
    private final List<Integer> below = new ArrayList<>(List.of(FALSE, TRUE));

    /** The probability of each diagram, up to the one that is counted. */
    private double[] chances = {0, 1, 0, 0};

    private int evaluated = 4;
    /** Two entries a slot: the operands with the side, and the result with the weight that it was found at. */
    private long[] memory = new long[2 * 64];

    /** A builder for variables with those chances. */
    public Brackets(Chance[] variables, double cutOff, int nodeLimit, Cancellation cancellation) {
        bdd = new Bdd(nodeLimit, cancellation);
        this.variables = variables.clone();
        this.cutOff = cutOff;
    }

    /** A diagram that is true only where the function is. */
    public DecisionDiagram lower(int function) {
        return bdd.finish(below.get(function));
    }

    /** A diagram that is true wherever the function is. */
    public DecisionDiagram upper(int function) {
        return bdd.finish(above(function));
    }

    /** How much work has been done. */
    public long steps() {
        return bdd.steps();
    }

    private int above(int function) {
        return not(below.get(not(function)));
    }

    private int bracket(int lower, int upper) {
        below.add(lower);
        below.add(not(upper));
        return below.size() - 2;
    }

    @Override
    public int variable(int index) {
        return bracket(bdd.variable(index), bdd.variable(index));
    }

    @Override
    public int top(int function) {
        return bdd.top(below.get(function));
    }

    @Override
    public int and(int first, int second) {
        if (Math.min(first, second) <= TRUE) {
            return bdd.and(first, second);
        }
        return bracket(
                branch(below.get(first), below.get(second), false, 1), branch(above(first), above(second), true, 1));
    }

    private double probability(int diagram) {
        if (diagram >= chances.length) {
            chances = Arrays.copyOf(chances, 3 * bdd.size());
        }
        for (; evaluated <= diagram; evaluated++) {
            Chance variable = variables[bdd.top(evaluated)];
            chances[evaluated] =
                    variable.failed() * chances[bdd.high(evaluated)] + variable.working() * chances[bdd.low(evaluated)];
        }
        return chances[diagram];
    }

    /** The conjunction, or a guess on the one side of it. The weight is the probability of reaching this branch. */
    private int branch(int first, int second, boolean upper, double weight) {
        int f = Math.min(first, second);
        int g = Math.max(first, second);
        if (f <= TRUE || (f ^ g) <= 1) {
            return bdd.and(f, g);
        }
        int rarer = probability(f) <= probability(g) ? f : g;
        double stake = upper ? Math.min(probability(rarer), probability(not(f + g - rarer))) : probability(rarer);
        if (weight * stake < cutOff) {
            return upper ? rarer : FALSE;
        }
        long key = (long) f << Integer.SIZE | (long) g << 1 | (upper ? 1 : 0);
        int slot = slotOf(key);
        if (memory[slot] == key && weight < REWORK * Float.intBitsToFloat((int) memory[slot + 1])) {
            return (int) (memory[slot + 1] >> Integer.SIZE);
        }
        int result = expand(f, g, upper, weight);
        bdd.step();
        if (memory.length < 2 * bdd.size() && memory.length < LARGEST_MEMORY) {
            memory = new long[4 * memory.length];
        }
        slot = slotOf(key);
        memory[slot] = key;
        memory[slot + 1] = (long) result << Integer.SIZE | Float.floatToIntBits((float) weight);
        return result;
    }

    private int slotOf(long key) {
        return 2 * (NodeTable.hash((int) (key >> Integer.SIZE), (int) key, 0) & memory.length / 2 - 1);
    }

    private int expand(int f, int g, boolean upper, double weight) {
        int level = Math.min(bdd.top(f), bdd.top(g));
        boolean onF = bdd.top(f) == level;
        boolean onG = bdd.top(g) == level;
        return bdd.node(
                level,
                branch(onF ? bdd.low(f) : f, onG ? bdd.low(g) : g, upper, weight * variables[level].working()),
                branch(onF ? bdd.high(f) : f, onG ? bdd.high(g) : g, upper, weight * variables[level].failed()));
    }
}

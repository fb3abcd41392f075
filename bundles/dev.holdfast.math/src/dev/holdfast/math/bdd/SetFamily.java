package dev.holdfast.math.bdd;

import dev.holdfast.math.Cancellation;
import java.util.Arrays;

/**
 * The minimal sets of variables whose change flips a Boolean function, as a zero-suppressed decision diagram, after
 * Rauzy (1993). From the state in which all works they are the cut sets, and from that in which all has failed the
 * path sets. Node 0 holds no set, and node 1 the empty set alone. Build a large one on a {@link DeepStack}.
 */
public final class SetFamily extends NodeTable {

    private final boolean trueAtStart;
    /** Three entries a node, children first: its variable, the sets without it, and the rest of the sets with it. */
    private final int[] family;

    private final int root;

    /** While building, two entries a node: the sizes of its smallest and its largest set. */
    private int[] sizes = {Integer.MAX_VALUE, 0, 0, 0};

    /** The family for the function, when the variables start with those values. */
    public SetFamily(DecisionDiagram function, boolean[] start, Cancellation cancellation) {
        super(Bdd.LARGEST, 0, cancellation);
        int at = function.root();
        while (at > Bdd.TRUE) {
            at = function.child(at, start[function.variable(at)]);
        }
        trueAtStart = at == Bdd.TRUE;
        int[] minimal = new int[function.size() + 2];
        minimal[at ^ 1] = 1;
        for (int node = 2; node < minimal.length; node++) {
            int variable = function.variable(node);
            int unchanged = minimal[function.child(node, start[variable])];
            minimal[node] =
                    node(variable, unchanged, without(minimal[function.child(node, !start[variable])], unchanged));
        }
        int top = minimal[function.root()];
        family = Reachable.copy(top, this::variableOf, this::lowOf, this::highOf);
        root = top < 2 ? top : family.length / 3 - 1;
        release();
        sizes = new int[0];
    }

    private int node(int variable, int low, int high) {
        if (high == 0) {
            return low;
        }
        int fresh = size();
        int node = intern(variable, low, high);
        if (node == fresh) {
            sizes = 2 * node < sizes.length ? sizes : Arrays.copyOf(sizes, 4 * node);
            sizes[2 * node] = Math.min(sizes[2 * low], sizes[2 * high] + 1);
            sizes[2 * node + 1] = Math.max(sizes[2 * low + 1], sizes[2 * high + 1] + 1);
        }
        return node;
    }

    /** The sets that hold none of the others. Both families are minimal, so only node 1 holds the empty set. */
    private int without(int sets, int others) {
        if (others == 1 || sets == others || sets == 0) {
            return 0;
        }
        if (sizes[2 * sets + 1] < sizes[2 * others]) {
            return sets;
        }
        int variable = variableOf(sets);
        int rest = others;
        while (variableOf(rest) < variable) {
            rest = lowOf(rest);
        }
        if (rest == 0 || rest == sets) {
            return rest == 0 ? sets : 0;
        }
        int known = cached(sets, rest);
        if (known != UNKNOWN) {
            return known;
        }
        boolean shared = variableOf(rest) == variable;
        int lacking = shared ? lowOf(rest) : rest;
        int high = without(shared ? without(highOf(sets), highOf(rest)) : highOf(sets), lacking);
        return remember(sets, rest, node(variable, without(lowOf(sets), lacking), high));
    }

    /** The function's value before any variable changes. */
    public boolean isTrueAtStart() {
        return trueAtStart;
    }

    /** The node of the whole family. */
    public int root() {
        return root;
    }

    /** One more than the highest node. */
    public int nodeCount() {
        return family.length / 3;
    }

    /** The variable that the node splits on. */
    public int variable(int node) {
        return family[3 * node];
    }

    /** The node's sets without its variable. */
    public int lacking(int node) {
        return family[3 * node + 1];
    }

    /** The rest of its sets with the variable. */
    public int having(int node) {
        return family[3 * node + 2];
    }

    /** For each node, the sum over its sets of the product of their variables' weights. */
    public double[] sums(double[] weights) {
        double[] sums = new double[nodeCount()];
        sums[1] = 1;
        for (int node = 2; node < sums.length; node++) {
            sums[node] = sums[lacking(node)] + weights[variable(node)] * sums[having(node)];
        }
        return sums;
    }

    /** For each variable, the derivative of the root's sum by its weight. */
    public double[] slopes(double[] weights) {
        double[] sums = sums(weights);
        double[] reached = new double[sums.length];
        double[] slopes = new double[weights.length];
        reached[root] = 1;
        for (int node = sums.length - 1; node > 1; node--) {
            reached[lacking(node)] += reached[node];
            reached[having(node)] += reached[node] * weights[variable(node)];
            slopes[variable(node)] += reached[node] * sums[having(node)];
        }
        return slopes;
    }
}

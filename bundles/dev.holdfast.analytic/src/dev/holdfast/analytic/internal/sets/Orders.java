package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.bdd.SetFamily;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/**
 * How many sets there are of each order, as a polynomial: a union adds them, and a product multiplies them.
 *
 * @param least the order of the first count
 */
record Orders(int least, double[] counts) {
    private static final Orders NONE = new Orders(0, new double[0]);
    private static final Orders EMPTY_SET = new Orders(0, new double[] {1});
    private static final Orders EVENT = new Orders(1, new double[] {1});

    /** Those of the whole structure, up to the order. */
    static Orders of(MinimalSets sets, int most, Cancellation cancellation) {
        Map<Node, Orders> modules = new HashMap<>();
        sets.parts().forEach((module, part) -> {
            SetFamily family = part.family();
            Orders[] variables = part.variables().stream()
                    .map(variable -> Objects.requireNonNullElse(modules.remove(variable), EVENT))
                    .toArray(Orders[]::new);
            modules.put(module, of(family, variables, most, cancellation));
        });
        return sets.isTrivial() ? EMPTY_SET : modules.getOrDefault(sets.root(), EVENT);
    }

    /** Each polynomial is dropped after its last use: in a deep tree they are long. */
    private static Orders of(SetFamily family, Orders[] variables, int most, Cancellation cancellation) {
        int[] lastUse = new int[family.nodeCount()];
        for (int node = 2; node < lastUse.length; node++) {
            lastUse[family.lacking(node)] = node;
            lastUse[family.having(node)] = node;
        }
        Orders[] nodes = new Orders[lastUse.length];
        nodes[0] = NONE;
        nodes[1] = EMPTY_SET;
        for (int node = 2; node < nodes.length; node++) {
            cancellation.check();
            int lacking = family.lacking(node);
            int having = family.having(node);
            nodes[node] = nodes[lacking].plusProduct(variables[family.variable(node)], nodes[having], most);
            nodes[lacking] = lastUse[lacking] == node ? NONE : nodes[lacking];
            nodes[having] = lastUse[having] == node ? NONE : nodes[having];
        }
        return nodes[family.root()];
    }

    private Orders plusProduct(Orders first, Orders second, int most) {
        int start = first.least + second.least;
        if (first.counts.length == 0 || second.counts.length == 0 || start > most) {
            return this;
        }
        int end = Math.min(most, start + first.counts.length + second.counts.length - 2);
        int from = counts.length == 0 ? start : Math.min(least, start);
        double[] sum = new double[Math.max(end + 1, least + counts.length) - from];
        System.arraycopy(counts, 0, sum, counts.length == 0 ? 0 : least - from, counts.length);
        for (int i = 0; i < first.counts.length; i++) {
            for (int j = 0; j < second.counts.length && start + i + j <= end; j++) {
                sum[start + i + j - from] += first.counts[i] * second.counts[j];
            }
        }
        return new Orders(from, sum);
    }

    double total() {
        return DoubleStream.of(counts).sum();
    }
}

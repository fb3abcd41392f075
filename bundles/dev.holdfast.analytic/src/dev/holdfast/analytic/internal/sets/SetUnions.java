package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.math.bdd.DeepStack;
import dev.holdfast.math.bdd.SetFamily;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.Attempt;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * For each event, the probability that some minimal cut set which holds it has occurred: the numerator of the exact Fussell-Vesely
 * importance. Within each module that union is a decision diagram for each variable, and across modules the unions multiply.
 */
final class SetUnions {
    private static final int MOST_NODES = 1 << 21;
    private static final double MOST_WORK = 1e7;

    private final MinimalSets sets;
    private final Map<Node, Diagrams> diagrams = new HashMap<>();
    private double work;

    /**
     * Functions in one builder.
     *
     * @param whole the union of a module's sets
     * @param rests for each variable, the union of the sets that hold it, less the variable itself
     */
    private record Diagrams(Bdd bdd, int whole, int[] rests) {}

    private SetUnions(MinimalSets sets, Cancellation cancellation) {
        this.sets = sets;
        sets.parts().forEach((module, part) -> {
            if (!isOneSet(part.family()) && !isSingles(part.family())) {
                diagrams.put(module, build(part, cancellation));
            }
        });
    }

    /** Empty if the unions are too large to build in good time. */
    static Optional<SetUnions> of(MinimalSets sets, Cancellation cancellation) {
        return Attempt.of(() -> DeepStack.await(DeepStack.start(() -> new SetUnions(sets, cancellation))));
    }

    private static boolean isOneSet(SetFamily family) {
        int node = family.root();
        while (node > 1 && family.lacking(node) == 0) {
            node = family.having(node);
        }
        return node <= 1;
    }

    private static boolean isSingles(SetFamily family) {
        return IntStream.range(2, family.nodeCount()).allMatch(node -> family.having(node) == 1);
    }

    private void spend(double steps) {
        if (work + steps > MOST_WORK) {
            throw new LimitException("the unions of the cut sets are too large");
        }
    }

    private Diagrams build(MinimalSets.Part part, Cancellation cancellation) {
        SetFamily family = part.family();
        work += (double) family.nodeCount() * part.variables().size();
        spend(0);
        Bdd bdd = new Bdd(MOST_NODES, cancellation);
        int[] unions = new int[family.nodeCount()];
        unions[1] = Bdd.TRUE;
        for (int node = 2; node < unions.length; node++) {
            unions[node] = join(bdd, family, node, unions);
        }
        int[] rests = new int[part.variables().size()];
        for (int variable = 0; variable < rests.length; variable++) {
            int[] with = new int[unions.length];
            for (int node = 2; node < with.length; node++) {
                int own = family.variable(node);
                with[node] = own == variable
                        ? unions[family.having(node)]
                        : own < variable ? join(bdd, family, node, with) : Bdd.FALSE;
            }
            rests[variable] = with[family.root()];
        }
        work += bdd.steps();
        return new Diagrams(bdd, unions[family.root()], rests);
    }

    private int join(Bdd bdd, SetFamily family, int node, int[] below) {
        spend(bdd.steps());
        return bdd.or(
                below[family.lacking(node)], bdd.and(bdd.variable(family.variable(node)), below[family.having(node)]));
    }

    /** For each event and module, the probability of the union of the sets that hold it; for the root, that of all sets. */
    Map<Node, Double> with(ToDoubleFunction<Node> failed) {
        Map<Node, Double> unions = new HashMap<>();
        Map<Node, double[]> rests = new HashMap<>();
        ToDoubleFunction<Node> own = node -> MinimalSets.isEvent(node) ? failed.applyAsDouble(node) : unions.get(node);
        sets.parts().forEach((module, part) -> {
            double[] weights = new double[part.variables().size()];
            Arrays.setAll(weights, i -> own.applyAsDouble(part.variables().get(i)));
            Diagrams built = diagrams.get(module);
            if (built != null) {
                IntFunction<Chance> values = built.bdd.evaluateAll(DoubleStream.of(weights)
                        .mapToObj(q -> new Chance(q, 1 - q, 0))
                        .toArray(Chance[]::new));
                unions.put(module, values.apply(built.whole).failed());
                rests.put(
                        module,
                        IntStream.of(built.rests)
                                .mapToDouble(rest -> values.apply(rest).failed())
                                .toArray());
            } else {
                SetFamily family = part.family();
                unions.put(
                        module,
                        isOneSet(family)
                                ? family.sums(weights)[family.root()]
                                : -Math.expm1(IntStream.range(2, family.nodeCount())
                                        .mapToDouble(node -> Math.log1p(-weights[family.variable(node)]))
                                        .sum()));
                rests.put(module, family.slopes(weights));
            }
        });
        return sets.passedDown(rests::get, own);
    }
}

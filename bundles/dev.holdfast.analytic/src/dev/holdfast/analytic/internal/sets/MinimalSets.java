package dev.holdfast.analytic.internal.sets;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.bdd.DeepStack;
import dev.holdfast.math.bdd.SetFamily;
import dev.holdfast.solver.diagram.ModuleDiagram;
import dev.holdfast.solver.diagram.StructureFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The minimal cut sets or path sets of a structure, never listed: one family for each module, over its events and
 * smaller modules. A standby group is one event. Where there is negation, the sets are the least groups of events
 * whose occurrence, with no other, makes the top event occur.
 */
final class MinimalSets {
    private final Node root;
    /** Inputs first. */
    private final Map<Node, Part> parts = new LinkedHashMap<>();

    private final boolean trivial;

    /** One module's family, and what its variables stand for. */
    record Part(SetFamily family, List<Node> variables) {}

    private MinimalSets(StructureFunction function, boolean paths, Cancellation cancellation) {
        root = function.structure().root();
        Predicate<Node> failedAtStart = node -> parts.containsKey(node)
                ? parts.get(node).family.isTrueAtStart()
                : node instanceof Node.Constant constant ? constant.failed() : paths;
        for (Node node : function.structure().nodes()) {
            if (function.numberOf(node).isPresent() && !isEvent(node)) {
                ModuleDiagram module = function.diagramOf(node);
                boolean[] start = new boolean[module.variables().size()];
                for (int i = 0; i < start.length; i++) {
                    start[i] = failedAtStart.test(module.variables().get(i));
                }
                parts.put(node, new Part(new SetFamily(module.diagram(), start, cancellation), module.variables()));
            }
        }
        trivial = failedAtStart.test(root) != paths;
    }

    static MinimalSets of(StructureFunction function, boolean paths, Cancellation cancellation) {
        return DeepStack.await(DeepStack.start(() -> new MinimalSets(function, paths, cancellation)));
    }

    static boolean isEvent(Node node) {
        return node instanceof Node.Item || node instanceof Node.Standby;
    }

    Node root() {
        return root;
    }

    Map<Node, Part> parts() {
        return parts;
    }

    /** Whether the only set is the empty one: the system is down with nothing failed, or up with nothing working. */
    boolean isTrivial() {
        return trivial;
    }

    /** The sum over all sets of the product of their events' weights. */
    double sum(ToDoubleFunction<Node> weight) {
        return trivial ? 1 : weightOf(root, sums(weight), weight);
    }

    private Map<Node, Double> sums(ToDoubleFunction<Node> weight) {
        Map<Node, Double> sums = new HashMap<>();
        parts.forEach(
                (node, part) -> sums.put(node, part.family.sums(weights(part, sums, weight))[part.family.root()]));
        return sums;
    }

    private static double weightOf(Node node, Map<Node, Double> sums, ToDoubleFunction<Node> weight) {
        return isEvent(node) ? weight.applyAsDouble(node) : sums.get(node);
    }

    private static double[] weights(Part part, Map<Node, Double> sums, ToDoubleFunction<Node> weight) {
        double[] weights = new double[part.variables.size()];
        Arrays.setAll(weights, i -> weightOf(part.variables.get(i), sums, weight));
        return weights;
    }

    /** For each event, that sum over the sets that hold it. */
    Map<Node, Double> sumsWith(ToDoubleFunction<Node> weight) {
        Map<Node, Double> sums = sums(weight);
        return passedDown(
                module -> parts.get(module).family.slopes(weights(parts.get(module), sums, weight)),
                node -> weightOf(node, sums, weight));
    }

    /** For each event and module, its own value times its factor within each module above it. */
    Map<Node, Double> passedDown(Function<Node, double[]> factors, ToDoubleFunction<Node> own) {
        Map<Node, Double> slopes = new HashMap<>(Map.of(root, trivial ? 0.0 : 1.0));
        List<Node> modules = new ArrayList<>(parts.keySet());
        Collections.reverse(modules);
        for (Node module : modules) {
            Part part = parts.get(module);
            double[] within = factors.apply(module);
            double above = slopes.getOrDefault(module, 0.0);
            for (int i = 0; i < within.length; i++) {
                slopes.put(part.variables.get(i), above * within[i]);
            }
        }
        slopes.replaceAll((node, slope) -> slope * own.applyAsDouble(node));
        return slopes;
    }
}

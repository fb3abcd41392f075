package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.Brackets;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.internal.order.GateGraph;
import dev.holdfast.solver.internal.order.VariableOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Guaranteed bounds on the probability of failure, for a structure whose decision diagram is too large.
 *
 * <p>Each module is bracketed by two diagrams, which are evaluated with its variables at the ends of their own bounds.
 * Under negation the wrong end might give more, so there each variable's width is added instead.
 */
public record ProbabilityBounds(double lower, double upper) {
    private static final double FIRST_CUT_OFF = 1e-5;
    private static final double LAST_CUT_OFF = 1e-36;
    private static final double CLOSE_ENOUGH = 1e-10;
    /** Far above what rounding can add up to. */
    private static final double ROUNDING = 1e-11;

    /** Lowers the cut-off for as long as no decision diagram needs more than that many nodes. */
    public static ProbabilityBounds of(Structure drawn, double time, int mostNodes, Cancellation cancellation) {
        Structure structure = StructureFunction.prepare(drawn, cancellation);
        Modules modules = new Modules(structure);
        boolean coherent = structure.isCoherent();
        Map<Node, ProbabilityBounds> known = new HashMap<>();
        for (Node node : structure.nodes()) {
            if (node instanceof Node.Item item) {
                known.put(node, exactly(item.component().lifetime().unreliability(time)));
            } else if (node instanceof Node.Standby) {
                known.put(
                        node,
                        exactly(StructureFunction.of(structure.below(node), cancellation)
                                .lifetime()
                                .at(time)
                                .failed()));
            } else if (modules.isModule(node)) {
                ModuleLogic logic = new ModuleLogic(node, modules);
                known.put(
                        node,
                        ModuleDiagram.withStackFor(
                                logic, new Search(logic, known, coherent, mostNodes, cancellation)::narrowest));
            }
        }
        ProbabilityBounds top = known.get(structure.root());
        return new ProbabilityBounds(top.lower * (1 - ROUNDING), Math.min(1, top.upper * (1 + ROUNDING)));
    }

    private static ProbabilityBounds exactly(double probability) {
        return new ProbabilityBounds(probability, probability);
    }

    private double width() {
        return upper - lower;
    }

    private record Attempt(int[] order, ProbabilityBounds bounds, long steps) {}

    private record Search(
            ModuleLogic logic,
            Map<Node, ProbabilityBounds> known,
            boolean coherent,
            int mostNodes,
            Cancellation cancellation) {
        /** Every order is tried at the first cut-off, and fewer go on with each lower one. */
        ProbabilityBounds narrowest() {
            GateGraph graph = logic.graph();
            List<int[]> orders = (logic.inner().size() == 1
                            ? List.of(VariableOrder.AS_MET)
                            : VariableOrder.forGraph(graph))
                    .stream().map(order -> order.of(graph)).toList();
            ProbabilityBounds best = new ProbabilityBounds(0, 1);
            for (double cutOff = FIRST_CUT_OFF;
                    cutOff > LAST_CUT_OFF && !orders.isEmpty() && best.width() > CLOSE_ENOUGH * best.lower;
                    cutOff /= 10) {
                List<Attempt> attempts = new ArrayList<>();
                for (int[] order : orders) {
                    attempt(order, cutOff).ifPresent(attempts::add);
                }
                for (Attempt attempt : attempts) {
                    best = new ProbabilityBounds(
                            Math.max(best.lower, attempt.bounds.lower), Math.min(best.upper, attempt.bounds.upper));
                }
                attempts.sort(Comparator.comparingDouble(attempt -> attempt.bounds.width() * attempt.steps));
                orders = attempts.stream()
                        .limit((attempts.size() + 1) / 2)
                        .map(Attempt::order)
                        .toList();
            }
            return best;
        }

        private Optional<Attempt> attempt(int[] order, double cutOff) {
            cancellation.check();
            List<ProbabilityBounds> variables =
                    logic.variables(order).stream().map(known::get).toList();
            Chance[] least = chances(variables, ProbabilityBounds::lower);
            Chance[] most = coherent ? chances(variables, ProbabilityBounds::upper) : least;
            double slack = coherent
                    ? 0
                    : variables.stream().mapToDouble(ProbabilityBounds::width).sum();
            try {
                Brackets brackets = new Brackets(most, cutOff, mostNodes, cancellation);
                int top = logic.buildTop(order, brackets, () -> {});
                ProbabilityBounds bounds = new ProbabilityBounds(
                        Math.max(0, brackets.lower(top).evaluate(least).failed() - slack),
                        Math.min(1, brackets.upper(top).evaluate(most).failed() + slack));
                return Optional.of(new Attempt(order, bounds, brackets.steps()));
            } catch (LimitException | OutOfMemoryError e) {
                return Optional.empty();
            }
        }

        private static Chance[] chances(List<ProbabilityBounds> variables, ToDoubleFunction<ProbabilityBounds> end) {
            return variables.stream()
                    .mapToDouble(end)
                    .mapToObj(failed -> new Chance(failed, 1 - failed, 0))
                    .toArray(Chance[]::new);
        }
    }
}

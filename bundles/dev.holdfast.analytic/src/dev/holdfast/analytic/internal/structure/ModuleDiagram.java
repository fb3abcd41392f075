package dev.holdfast.analytic.internal.structure;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.math.bdd.DecisionDiagram;
import dev.holdfast.math.process.Chance;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The decision diagram of one module.
 *
 * @param variables the items and smaller modules that it tests, in the order of their numbers
 * @param inner the module's other nodes, inputs first
 */
public record ModuleDiagram(DecisionDiagram diagram, List<Node> variables, List<Node> inner) {
    private static final int FIRST_BUDGET = 1 << 17;
    private static final int MOST_NODES = 1 << 25;

    /**
     * Tries each order under a growing budget of nodes, so that a bad order costs little more than a good one.
     *
     * @param position the place of each node in an order that puts inputs first
     */
    static ModuleDiagram of(Node top, Modules modules, Map<Node, Integer> position, Cancellation cancellation) {
        List<Node> inner = innerNodes(top, modules);
        inner.sort(Comparator.comparing(position::get));
        for (int budget = FIRST_BUDGET; budget <= MOST_NODES; budget *= 16) {
            for (VariableOrder order : VariableOrder.values()) {
                List<Node> variables = order.of(top, modules::isModule);
                variables.removeIf(Node.Constant.class::isInstance);
                try {
                    Bdd bdd = new Bdd(budget, cancellation);
                    return new ModuleDiagram(
                            bdd.finish(build(inner, variables, bdd).get(top)), variables, inner);
                } catch (LimitException e) {
                    cancellation.check();
                }
            }
        }
        throw new LimitException("the decision diagram of \"" + top.name() + "\" needs more than " + MOST_NODES
                + " nodes; too many repeated components are entangled in it");
    }

    private static List<Node> innerNodes(Node top, Modules modules) {
        List<Node> inner = new ArrayList<>(List.of(top));
        Set<Node> seen = new HashSet<>();
        for (int i = 0; i < inner.size(); i++) {
            inner.get(i).inputs().stream()
                    .filter(input -> !modules.isModule(input) && seen.add(input))
                    .forEach(inner::add);
        }
        return inner;
    }

    /** The chance of each inner node, given those of the variables. It builds the diagram again. */
    Map<Node, Chance> evaluateInner(Chance[] chances, Cancellation cancellation) {
        Bdd bdd = new Bdd(MOST_NODES, cancellation);
        Map<Node, Integer> failure = build(inner, variables, bdd);
        Chance[] values = bdd.evaluateAll(chances);
        return inner.stream().collect(Collectors.toMap(node -> node, node -> values[failure.get(node)]));
    }

    private static Map<Node, Integer> build(List<Node> inner, List<Node> variables, Bdd bdd) {
        Map<Node, Integer> failure = new HashMap<>();
        variables.forEach(variable -> failure.put(variable, bdd.variable(failure.size())));
        for (Node node : inner) {
            int[] inputs = node.inputs().stream()
                    .mapToInt(input -> input instanceof Node.Constant constant ? valueOf(constant) : failure.get(input))
                    .toArray();
            failure.put(node, failureOf(node, inputs, bdd));
        }
        return failure;
    }

    private static int valueOf(Node.Constant constant) {
        return constant.failed() ? Bdd.TRUE : Bdd.FALSE;
    }

    private static int failureOf(Node node, int[] inputs, Bdd bdd) {
        if (node instanceof Node.Group group) {
            return bdd.atLeast(inputs.length - group.required() + 1, inputs);
        }
        if (node instanceof Node.Network network) {
            return NetworkLogic.failure(network, inputs, bdd);
        }
        if (node instanceof Node.Not) {
            return bdd.not(inputs[0]);
        }
        if (node instanceof Node.Xor) {
            return bdd.parity(inputs);
        }
        throw new IllegalStateException("no Boolean form for " + node);
    }
}

package dev.holdfast.analytic.internal.structure;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.math.bdd.DecisionDiagram;
import dev.holdfast.math.bdd.DeepStack;
import dev.holdfast.math.process.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The decision diagram of one module.
 *
 * @param variables the items and smaller modules that it tests, in the order of their numbers
 * @param inner the module's other nodes, inputs first
 */
public record ModuleDiagram(DecisionDiagram diagram, List<Node> variables, List<Node> inner) {
    private static final int SMALL_MODULE = 500;
    private static final int FIRST_BUDGET = 1 << 16;
    private static final int MOST_NODES = 1 << 25;

    /**
     * Tries one order under a small budget of nodes, and then races them all, so that a bad order costs little more than a good one.
     *
     * @param position the place of each node in an order that puts inputs first
     */
    static ModuleDiagram of(Node top, Modules modules, Map<Node, Integer> position, Cancellation cancellation) {
        List<Node> inner = innerNodes(top, modules);
        inner.sort(Comparator.comparing(position::get));
        Function<VariableOrder, List<Node>> ordering = order -> {
            List<Node> variables = order.of(top, modules::isModule, inner);
            variables.removeIf(Node.Constant.class::isInstance);
            return variables;
        };
        List<Node> first = ordering.apply(VariableOrder.values()[0]);
        try {
            return withStackFor(first, () -> build(inner, first, new Bdd(FIRST_BUDGET, cancellation)));
        } catch (LimitException e) {
            return Race.winner(
                            Stream.of(VariableOrder.values())
                                    .map(ordering)
                                    .distinct()
                                    .<Function<Cancellation, ModuleDiagram>>map(
                                            variables -> lap -> build(inner, variables, new Bdd(MOST_NODES, lap)))
                                    .toList(),
                            cancellation)
                    .orElseThrow(
                            () -> new LimitException(
                                    "the decision diagram of \"" + top.name() + "\" needs more than " + MOST_NODES
                                            + " nodes, or more memory than there is; too many repeated components are entangled in it"));
        }
    }

    private static List<Node> innerNodes(Node top, Modules modules) {
        List<Node> inner = new ArrayList<>(List.of(top));
        Set<Node> seen = new HashSet<>();
        for (int i = 0; i < inner.size(); i++) {
            for (Node input : inner.get(i).inputs()) {
                if (!modules.isModule(input) && seen.add(input)) {
                    inner.add(input);
                }
            }
        }
        return inner;
    }

    /** The chance of each inner node, given those of the variables. It builds the diagram again. */
    Map<Node, Chance> evaluateInner(Chance[] chances, Cancellation cancellation) {
        return withStackFor(variables, () -> {
            Bdd bdd = new Bdd(MOST_NODES, cancellation);
            Map<Node, Integer> failure = functions(inner, variables, bdd);
            IntFunction<Chance> values = bdd.evaluateAll(chances);
            return inner.stream().collect(Collectors.toMap(node -> node, node -> values.apply(failure.get(node))));
        });
    }

    /** A small module needs no thread of its own. */
    private static <T> T withStackFor(List<Node> variables, Supplier<T> work) {
        return variables.size() < SMALL_MODULE ? work.get() : DeepStack.await(DeepStack.start(work));
    }

    private static int valueOf(Node.Constant constant) {
        return constant.failed() ? Bdd.TRUE : Bdd.FALSE;
    }

    private static ModuleDiagram build(List<Node> inner, List<Node> variables, Bdd bdd) {
        return new ModuleDiagram(
                bdd.finish(functions(inner, variables, bdd).get(inner.get(inner.size() - 1))), variables, inner);
    }

    private static Map<Node, Integer> functions(List<Node> inner, List<Node> variables, Bdd bdd) {
        Map<Node, Integer> failure = new HashMap<>();
        variables.forEach(variable -> failure.put(variable, bdd.variable(failure.size())));
        for (Node node : inner) {

            int[] inputs = new int[node.inputs().size()];
            Arrays.setAll(
                    inputs,
                    i -> node.inputs().get(i) instanceof Node.Constant constant
                            ? valueOf(constant)
                            : failure.get(node.inputs().get(i)));
            failure.put(node, failureOf(node, inputs, bdd));
        }
        return failure;
    }

    private static int failureOf(Node node, int[] inputs, Bdd bdd) {
        if (node instanceof Node.Constant constant) {
            return valueOf(constant);
        }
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

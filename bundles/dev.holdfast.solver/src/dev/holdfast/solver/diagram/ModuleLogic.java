package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.bdd.Bdd;
import dev.holdfast.math.bdd.Connectives;
import dev.holdfast.solver.internal.order.GateGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The gates of one module over its variables, which are its items and smaller modules. */
final class ModuleLogic {
    /** The variables, then the gates and constants with each after its inputs. */
    private final List<Node> nodes = new ArrayList<>();

    private final int variables;
    private final int[][] inputs;

    ModuleLogic(Node top, Modules modules) {
        List<Node> inner = new ArrayList<>(List.of(top));
        Set<Node> seen = new HashSet<>();
        for (int i = 0; i < inner.size(); i++) {
            for (Node input : inner.get(i).inputs()) {
                if (seen.add(input)) {
                    (modules.isModule(input) && !(input instanceof Node.Constant) ? nodes : inner).add(input);
                }
            }
        }
        variables = nodes.size();
        inner.sort(Comparator.comparingInt(modules::position));
        nodes.addAll(inner);
        Map<Node, Integer> numbers = new HashMap<>();
        inputs = new int[nodes.size()][];
        for (Node node : nodes) {
            int[] below = new int[numbers.size() < variables ? 0 : node.inputs().size()];
            Arrays.setAll(below, i -> numbers.get(node.inputs().get(i)));
            inputs[numbers.size()] = below;
            numbers.put(node, numbers.size());
        }
    }

    /** The shape, in which a network's nodes lie outwards from its source. */
    GateGraph graph() {
        int[][] shape = inputs.clone();
        for (int gate = variables; gate < shape.length; gate++) {
            if (nodes.get(gate) instanceof Node.Network network) {
                int[] own = inputs[gate];
                shape[gate] = NetworkLogic.outwardsFromSource(network).stream()
                        .mapToInt(i -> own[i])
                        .toArray();
            }
        }
        return new GateGraph(variables, shape);
    }

    int variableCount() {
        return variables;
    }

    List<Node> variables(int[] order) {
        return IntStream.of(order).mapToObj(nodes::get).toList();
    }

    /** The gates and constants, the top last. */
    List<Node> inner() {
        return nodes.subList(variables, nodes.size());
    }

    /** The failure of each inner node. The listener is told whenever one more is built. */
    int[] build(int[] order, Connectives bdd, Runnable listener) {
        int[] failure = new int[nodes.size()];
        for (int i = 0; i < order.length; i++) {
            failure[order[i]] = bdd.variable(i);
        }
        for (int gate = variables; gate < failure.length; gate++) {
            int[] below = inputs[gate].clone();
            for (int i = 0; i < below.length; i++) {
                below[i] = failure[below[i]];
            }
            failure[gate] = failureOf(nodes.get(gate), below, bdd);
            listener.run();
        }
        return Arrays.copyOfRange(failure, variables, failure.length);
    }

    /** The failure of the module. */
    int buildTop(int[] order, Connectives bdd, Runnable listener) {
        return build(order, bdd, listener)[nodes.size() - variables - 1];
    }

    private static int failureOf(Node node, int[] inputs, Connectives bdd) {
        return switch (node.kind()) {
            case CONSTANT -> ((Node.Constant) node).failed() ? Bdd.TRUE : Bdd.FALSE;
            case GROUP -> bdd.atLeast(inputs.length - ((Node.Group) node).required() + 1, inputs);
            case NETWORK -> NetworkLogic.failure((Node.Network) node, inputs, bdd);
            case NOT -> bdd.not(inputs[0]);
            case XOR -> bdd.parity(inputs);
            case ITEM, STANDBY -> throw new IllegalStateException(node + " is a variable, and has no Boolean form");
        };
    }
}

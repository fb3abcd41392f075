package dev.holdfast.analytic.internal.structure;

import dev.holdfast.analysis.system.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Ways to order the variables of one module. The order decides the size of the decision diagram, never its value. */
enum VariableOrder {
    /** As they are met, depth first, a node's own variables before those further down. Suits trees. */
    DEPTH_FIRST,
    /** Depth first, with the input that has most below it first, and a node's own variables last. Suits large, entangled trees. */
    HEAVIEST_FIRST,
    /** As depth first, but the other users of a repeated variable come next. Suits long rows with shared supplies. */
    SHARERS_TOGETHER;

    /** The variables below the top, where {@code isVariable} says at which nodes the module ends. */
    List<Node> of(Node top, Predicate<Node> isVariable, List<Node> inner) {
        Map<Node, Double> weights = new HashMap<>();
        for (Node node : this == HEAVIEST_FIRST ? inner : List.<Node>of()) {
            weights.put(
                    node,
                    node.inputs().stream()
                            .mapToDouble(input -> weights.getOrDefault(input, 1.0))
                            .sum());
        }
        Map<Node, List<Node>> users = this == SHARERS_TOGETHER ? users(top, isVariable) : Map.of();
        List<Node> variables = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (!seen.add(node)) {
                continue;
            }
            List<Node> next = new ArrayList<>();
            if (node != top && isVariable.test(node)) {
                variables.add(node);
            } else if (node instanceof Node.Network network) {
                NetworkLogic.outwardsFromSource(network)
                        .forEach(index -> next.add(network.inputs().get(index)));
            } else if (this == HEAVIEST_FIRST) {
                next.addAll(node.inputs());
                next.sort(Comparator.comparingDouble(input -> -weights.getOrDefault(input, 1.0)));
            } else if (this == DEPTH_FIRST) {
                node.inputs().stream().filter(isVariable).forEach(next::add);
                node.inputs().stream().filter(isVariable.negate()).forEach(next::add);
            } else {
                next.addAll(node.inputs());
                node.inputs()
                        .forEach(input ->
                                next.addAll(Objects.requireNonNullElse(users.put(input, List.of()), List.of())));
            }
            for (int i = next.size() - 1; i >= 0; i--) {
                pending.push(next.get(i));
            }
        }
        return variables;
    }

    private static Map<Node, List<Node>> users(Node top, Predicate<Node> isVariable) {
        Map<Node, List<Node>> users = new HashMap<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            for (Node input : node.inputs()) {
                if (!users.containsKey(input) && !isVariable.test(input)) {
                    pending.add(input);
                }
                users.computeIfAbsent(input, key -> new ArrayList<>()).add(node);
            }
        }
        return users;
    }
}

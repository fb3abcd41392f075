package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;

/** The chance of every node of a structure at one time, and the Birnbaum importance of those that are modules. */
public final class NodeValues {
    private final StructureFunction function;
    private final Map<Node, Chance> chances = new HashMap<>();
    private final Map<Node, Double> birnbaum = new HashMap<>();
    private final Map<Node, Node> parents = new HashMap<>();

    /** Goes down from the root: a module's importance is its parent's, times its own within the parent. */
    public NodeValues(StructureFunction function, double time) {
        this.function = function;
        Chance[] terms = function.termsAt(time);
        List<Node> nodes = function.structure().nodes();
        nodes.forEach(node -> function.numberOf(node).ifPresent(number -> chances.put(node, terms[number])));
        birnbaum.put(function.structure().root(), 1.0);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            Term term = function.numberOf(node).map(function::term).orElse(null);
            if (term instanceof Term.Product product) {
                passDown(node, node.inputs(), withinProduct(product.series(), chancesOf(node.inputs())));
            } else if (term instanceof Term.Logic) {
                ModuleDiagram module = function.diagramOf(node);
                passDown(node, module.variables(), module.diagram().birnbaum(chancesOf(module.variables())));
            }
        }
    }

    /** Adds the chances of the nodes that are not modules, which costs as much again as building the function did. */
    public NodeValues withInnerNodes(Cancellation cancellation) {
        for (Node node : function.structure().nodes()) {
            if (function.numberOf(node).map(function::term).orElse(null) instanceof Term.Logic) {
                function.diagramOf(node)
                        .evaluateInner(chancesOf(function.diagramOf(node).variables()), cancellation)
                        .forEach(chances::putIfAbsent);
            }
        }
        return this;
    }

    private Chance[] chancesOf(List<Node> nodes) {
        return nodes.stream().map(chances::get).toArray(Chance[]::new);
    }

    private void passDown(Node module, List<Node> inputs, double[] within) {
        if (birnbaum.containsKey(module)) {
            for (int i = 0; i < within.length; i++) {
                birnbaum.put(inputs.get(i), birnbaum.get(module) * within[i]);
                parents.put(inputs.get(i), module);
            }
        }
    }

    /** The product of all the other inputs, built from both ends because an input may be zero. */
    private static double[] withinProduct(boolean series, Chance[] inputs) {
        double[] others = new double[inputs.length];
        Arrays.fill(others, 1);
        double before = 1;
        double after = 1;
        for (int i = 0; i < inputs.length; i++) {
            int mirror = inputs.length - 1 - i;
            others[i] *= before;
            others[mirror] *= after;
            before *= series ? inputs[i].working() : inputs[i].failed();
            after *= series ? inputs[mirror].working() : inputs[mirror].failed();
        }
        return others;
    }

    /** The node's own chance. For a member of a standby group it is that of running from time zero. */
    public Chance chance(Node node) {
        return chances.get(node);
    }

    /** ∂Q/∂q; empty for a node that shares something with the rest, or is inside a standby group. */
    public Optional<Double> birnbaum(Node node) {
        return Optional.ofNullable(birnbaum.get(node));
    }

    /** The system's state, were those events never to occur. Only the modules above them are worked out again. */
    public Chance systemWithout(Collection<Node> events) {
        Map<Node, Chance> changed = new HashMap<>();
        NavigableSet<Node> above = new TreeSet<>(Comparator.comparingInt(function::positionOf));
        events.forEach(event -> changed.put(event, Chance.UP));
        events.stream().map(parents::get).filter(Objects::nonNull).forEach(above::add);
        for (Node module = above.pollFirst(); module != null; module = above.pollFirst()) {
            ModuleDiagram diagram = function.diagramOf(module);
            changed.put(
                    module,
                    diagram.diagram()
                            .evaluate(diagram.variables().stream()
                                    .map(variable -> changed.getOrDefault(variable, chances.get(variable)))
                                    .toArray(Chance[]::new)));
            Optional.ofNullable(parents.get(module)).ifPresent(above::add);
        }
        return changed.getOrDefault(
                function.structure().root(), chances.get(function.structure().root()));
    }
}

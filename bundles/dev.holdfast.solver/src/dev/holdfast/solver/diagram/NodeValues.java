package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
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

/** The chance and the Birnbaum importance of every module of a structure at one time. */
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

    /**
     * By how much the system's probability of being down would fall, were those events never to occur. Only the modules up to the
     * least that holds them all are worked out again, since the system is linear in that one.
     */
    public double fallWithout(Collection<Node> events) {
        Map<Node, Chance> changed = new HashMap<>();
        NavigableSet<Node> pending = new TreeSet<>(Comparator.comparingInt(function::positionOf));
        events.forEach(event -> changed.put(event, Chance.UP));
        pending.addAll(events);
        while (true) {
            Node node = Objects.requireNonNull(pending.pollFirst());
            if (!changed.containsKey(node)) {
                ModuleDiagram module = function.diagramOf(node);
                changed.put(
                        node,
                        module.diagram()
                                .evaluate(module.variables().stream()
                                        .map(variable -> changed.getOrDefault(variable, chances.get(variable)))
                                        .toArray(Chance[]::new)));
            }
            if (pending.isEmpty()) {
                Chance before = chances.get(node);
                Chance after = changed.get(node);
                return birnbaum.get(node)
                        * (after.failed() < 0.5
                                ? before.failed() - after.failed()
                                : after.working() - before.working());
            }
            pending.add(parents.get(node));
        }
    }
}

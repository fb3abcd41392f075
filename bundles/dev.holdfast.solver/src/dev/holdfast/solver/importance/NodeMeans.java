package dev.holdfast.solver.importance;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.curve.SimulatedCurve;
import dev.holdfast.solver.diagram.NodeChances;
import dev.holdfast.solver.diagram.StructureFunction;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The chance of every node of a system on one basis. */
public final class NodeMeans {
    private NodeMeans() {}

    /**
     * That of each node of the basis's structure that rests on no simulated part, each after its inputs.
     *
     * @param end of the mission
     */
    public static Map<Node, Chance> of(Basis basis, double end, Cancellation cancellation) {
        List<Node> nodes = basis.function().structure().nodes();
        NodeChances chances = new NodeChances(basis.function(), cancellation);
        double[] means = basis.followingParts(end).average(time -> {
            List<Chance> now = chances.at(time);
            double[] both = new double[2 * now.size()];
            Arrays.setAll(
                    both,
                    i -> i % 2 == 0 ? now.get(i / 2).failed() : now.get(i / 2).working());
            return both;
        });
        Map<Node, Chance> exact = new LinkedHashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (!(node instanceof Node.Item item && item.component().lifetime() instanceof SimulatedCurve)
                    && exact.keySet().containsAll(node.inputs())) {
                exact.put(
                        node,
                        basis.times().length == 1
                                ? new Chance(means[2 * i], means[2 * i + 1], 0)
                                : Chance.balanced(means[2 * i], means[2 * i + 1], 0));
            }
        }
        return exact;
    }

    /** The same for what lies within the system's dependent modules and holds no standby group, each taken to be always in use. */
    public static Map<Node, Chance> withinModules(Basis basis, double end, Cancellation cancellation) {
        Behaviour behaviour = basis.system().behaviour();
        Set<Node> solved = basis.function().structure().nodes().stream()
                .map(basis.system()::originOf)
                .collect(Collectors.toSet());
        Set<Node> plain = new LinkedHashSet<>();
        for (Node node : behaviour.logic().nodes()) {
            if (!solved.contains(node) && !(node instanceof Node.Standby) && plain.containsAll(node.inputs())) {
                plain.add(node);
            }
        }
        List.copyOf(plain).forEach(node -> node.inputs().forEach(plain::remove));
        if (plain.isEmpty()) {
            return Map.of();
        }
        ModularSystem system = new ModularSystem(
                behaviour.below(new Node.Group("", "", plain.size(), List.copyOf(plain))), end, end, cancellation);
        StructureFunction function = StructureFunction.asDrawn(system.structure(), cancellation);
        Map<Node, Chance> within = of(
                basis.times().length == 1 ? Basis.at(system, function, end) : Basis.mean(system, function, end),
                end,
                cancellation);
        within.remove(function.structure().root());
        return within;
    }
}

package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Chance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The chance of every node of a structure over time, also of those that share something with the rest. */
public final class NodeChances {
    private final StructureFunction function;
    private final Map<ModuleDiagram, Function<Chance[], Map<Node, Chance>>> modules = new HashMap<>();

    /** It costs as much again as building the function did. */
    public NodeChances(StructureFunction function, Cancellation cancellation) {
        this.function = function;
        for (Node node : function.structure().nodes()) {
            if (function.numberOf(node).map(function::term).orElse(null) instanceof Term.Logic) {
                modules.put(function.diagramOf(node), function.diagramOf(node).innerNodes(cancellation));
            }
        }
    }

    /** In the order of the structure's nodes. For a member of a standby group it is that of running from time zero. */
    public List<Chance> at(double time) {
        Chance[] terms = function.termsAt(time);
        Function<Node, Optional<Chance>> ofModule =
                node -> function.numberOf(node).map(number -> terms[number]);
        Map<Node, Chance> inner = new HashMap<>();
        modules.forEach((module, nodes) -> inner.putAll(nodes.apply(module.variables().stream()
                .map(variable -> ofModule.apply(variable).orElseThrow())
                .toArray(Chance[]::new))));
        return function.structure().nodes().stream()
                .map(node -> ofModule.apply(node).orElseGet(() -> inner.get(node)))
                .toList();
    }
}

package dev.holdfast.solver.curve;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Cause;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.solver.diagram.Modules;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the least modules that hold the standby groups which cannot be solved by convolution. Nothing outside depends on their insides. */
final class DependentModules {
    private DependentModules() {}

    /** One may lie within another. */
    static Set<Node> of(Behaviour behaviour) {
        Structure logic = behaviour.logic();
        if (behaviour.upkeep().crews() < logic.items().size() && behaviour.isTended()) {
            return Set.of(logic.root());
        }
        if (logic.nodes().stream().noneMatch(Node.Standby.class::isInstance)) {
            return Set.of();
        }
        Modules modules = new Modules(logic);
        Set<Node> convolvable = new HashSet<>();
        Set<Node> unresolved = new HashSet<>();
        Set<Node> dependent = new HashSet<>();
        for (Node node : logic.nodes()) {
            if (convolvable.containsAll(node.inputs()) && hasLife(node, behaviour, modules)) {
                convolvable.add(node);
            } else if (node instanceof Node.Standby || node.inputs().stream().anyMatch(unresolved::contains)) {
                (modules.isModule(node) ? dependent : unresolved).add(node);
            }
        }
        return dependent;
    }

    /** Whether the node has a life with a smooth density, given that its inputs have. */
    private static boolean hasLife(Node node, Behaviour behaviour, Modules modules) {
        return switch (node.kind()) {
            case ITEM -> {
                Cause cause = behaviour.eventOf((Node.Item) node).cause();
                yield !cause.recovers()
                        && cause.life().isLifetime()
                        && cause.life().jumps(Roots.FOREVER).findAny().isEmpty();
            }
            case CONSTANT, GROUP, NETWORK -> true;
            case NOT, XOR -> false;
            case STANDBY ->
                modules.hasIndependentInputs(node)
                        && behaviour.dormantEventsOf((Node.Standby) node).stream()
                                .allMatch(event -> !event.cause().recovers()
                                        && !event.cause().equals(FailureMode.NEVER))
                        && (((Node.Standby) node).policy().running() == 1 || hasLikeConstantRates(node, behaviour));
        };
    }

    private static boolean hasLikeConstantRates(Node group, Behaviour behaviour) {
        List<Object> lives = group.inputs().stream()
                .map(member -> member instanceof Node.Item leaf
                        ? behaviour.eventOf(leaf).cause().life()
                        : member)
                .distinct()
                .toList();
        return lives.size() == 1 && lives.get(0) instanceof Exponential;
    }
}

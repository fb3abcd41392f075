package dev.holdfast.analytic.internal.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.law.FixedDuration;
import java.util.List;

/** What a standby group must be like for its life to be a convolution of its members' lives. */
public final class StandbyRules {
    private StandbyRules() {}

    /** Throws {@link InputException} unless each member of each standby group has a life of its own, of whatever law. */
    public static void checkLogic(Structure structure) {
        if (structure.nodes().stream().anyMatch(Node.Standby.class::isInstance)) {
            check(structure, new Modules(structure), false);
        }
    }

    static void check(Structure structure, Modules modules, boolean convolved) {
        for (Node node : structure.nodes()) {
            if (node instanceof Node.Standby standby) {
                check(standby, modules, convolved);
            }
        }
    }

    private static void check(Node.Standby standby, Modules modules, boolean convolved) {
        if (!modules.hasIndependentInputs(standby)) {
            throw new InputException(
                    standby.id(),
                    "a member of this standby group shares a component with another member or with the rest of"
                            + " the system, so it has no life of its own; move the shared component out of the group, or use copies for like members");
        }
        for (Node node : new Structure(standby.id(), standby.name(), false, standby, List.of()).nodes()) {
            if (node instanceof Node.Not || node instanceof Node.Xor) {
                throw new InputException(
                        node.id(),
                        "a NOT or XOR gate cannot be part of a standby member, which must stay failed once it has failed");
            }
            if (node instanceof Node.Item item && !item.component().lifetime().isLifetime()) {
                throw new InputException(
                        node.id(),
                        "its probability is a formula of time, and a standby member needs the law of a life");
            }
            if (convolved && node instanceof Node.Item item && item.component().lifetime() instanceof FixedDuration) {
                throw new InputException(
                        node.id(),
                        "a life of fixed duration cannot be convolved in a standby group; use a normal law with a small CV");
            }
        }
    }
}

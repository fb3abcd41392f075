package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.LimitException;

/** No variable order gave a module's decision diagram within the limit of nodes and memory. */
public final class DiagramLimitException extends LimitException {
    DiagramLimitException(Node module) {
        super(
                "the decision diagram of \"" + module.name() + "\" needs more than " + ModuleDiagram.MOST_NODES
                        + " nodes, or more memory than there is; the analysis \"bounds\" gives guaranteed bounds on the probability");
    }
}

package dev.holdfast.solver.diagram;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/**
 * Finds the modules of a structure: the nodes whose descendants are reached only through them. Each can be solved
 * alone and then treated as one independent item. The linear-time algorithm of Dutuit and Rauzy (1996).
 */
public final class Modules {
    private final Map<Node, Visits> visits = new HashMap<>();

    /** Finds those of the structure. */
    public Modules(Structure structure) {
        walk(structure.root());
        for (Node node : structure.nodes()) {
            Visits own = visits.get(node);
            for (Node input : node.inputs()) {
                Visits below = visits.get(input);
                own.earliestBelow = Math.min(own.earliestBelow, Math.min(below.first, below.earliestBelow));
                own.latestBelow = Math.max(own.latestBelow, Math.max(below.last, below.latestBelow));
            }
        }
    }

    private void walk(Node root) {
        Deque<Visits> path = new ArrayDeque<>();
        int clock = 0;
        visits.put(root, new Visits(root, clock));
        path.push(visits.get(root));
        while (!path.isEmpty()) {
            clock++;
            if (path.element().remaining.hasNext()) {
                Node input = path.element().remaining.next();
                Visits known = visits.get(input);
                if (known == null) {
                    path.push(new Visits(input, clock));
                    visits.put(input, path.element());
                } else {
                    known.last = clock;
                }
            } else {
                Visits done = path.pop();
                done.left = clock;
                done.last = clock;
            }
        }
    }

    /** A number that is higher than those of the node's inputs. */
    int position(Node node) {
        return visits.get(node).left;
    }

    /** Whether the node is one. */
    public boolean isModule(Node node) {
        Visits own = visits.get(node);
        return own.earliestBelow > own.first && own.latestBelow < own.left;
    }

    /** Whether the node is an input more than once. */
    boolean isRepeated(Node node) {
        return visits.get(node).last > visits.get(node).left;
    }

    /** Whether the inputs of the node are independent of each other and of everything else. */
    public boolean hasIndependentInputs(Node node) {
        return node.inputs().stream().allMatch(input -> isModule(input) && !isRepeated(input));
    }

    private static final class Visits {
        private final Iterator<Node> remaining;
        private final int first;
        private int left;
        private int last;
        private int earliestBelow = Integer.MAX_VALUE;
        private int latestBelow = -1;

        Visits(Node node, int first) {
            this.remaining = node.inputs().iterator();
            this.first = first;
        }
    }
}

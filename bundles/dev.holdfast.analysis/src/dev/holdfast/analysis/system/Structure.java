package dev.holdfast.analysis.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A block diagram or a fault tree, with subdiagrams, transfers and copies expanded. The two kinds share one logic. */
public final class Structure implements Subject {
    private final String id;
    private final String name;
    private final boolean faultTree;
    private final List<Node> nodes;
    private final List<Node.Item> items;
    private final boolean coherent;
    private final List<CommonCause> commonCauses;

    private final Optional<Uncertainty> uncertainty;

    /** The structure whose system works while the root does, with data that are certain. */
    public Structure(String id, String name, boolean faultTree, Node root, List<CommonCause> commonCauses) {
        this(id, name, faultTree, root, commonCauses, Optional.empty());
    }

    /** The same, with data that may be uncertain. */
    public Structure(
            String id,
            String name,
            boolean faultTree,
            Node root,
            List<CommonCause> commonCauses,
            Optional<Uncertainty> uncertainty) {
        this.uncertainty = uncertainty;
        this.id = id;
        this.name = name;
        this.faultTree = faultTree;
        this.commonCauses = List.copyOf(commonCauses);
        nodes = inputsFirst(root);
        List<Node.Item> leaves = new ArrayList<>();
        boolean monotone = true;
        for (Node node : nodes) {
            monotone &= node.kind().isCoherent();
            if (node instanceof Node.Item item) {
                leaves.add(item);
            }
        }
        coherent = monotone;
        items = Collections.unmodifiableList(leaves);
    }

    private static List<Node> inputsFirst(Node root) {
        List<Node> order = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        Deque<Node> path = new ArrayDeque<>(List.of(root));
        Deque<Iterator<Node>> remaining = new ArrayDeque<>(List.of(root.inputs().iterator()));
        while (!path.isEmpty()) {
            if (remaining.element().hasNext()) {
                Node input = remaining.element().next();
                if (seen.add(input)) {
                    path.push(input);
                    remaining.push(input.inputs().iterator());
                }
            } else {
                remaining.pop();
                order.add(path.pop());
            }
        }
        return List.copyOf(order);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    /** Whether it was drawn as a fault tree, and so is spoken of in terms of its top event. */
    public boolean isFaultTree() {
        return faultTree;
    }

    /** The node that stands for the whole system. */
    public Node root() {
        return nodes.get(nodes.size() - 1);
    }

    /** Every node once, each after its inputs. Loop over this rather than recurse: a structure may be very deep. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The part below one of the nodes, without common causes. */
    public Structure below(Node node) {
        return new Structure(node.id(), node.name(), faultTree, node, List.of());
    }

    /** The same logic with another node in the place of each item, and without common causes. */
    public Structure withItems(Function<Node.Item, Node> replacement) {
        Map<Node, Node> made = new HashMap<>();
        for (Node node : nodes) {
            made.put(
                    node,
                    node instanceof Node.Item item
                            ? replacement.apply(item)
                            : node.withInputs(
                                    node.inputs().stream().map(made::get).toList()));
        }
        return new Structure(id, name, faultTree, made.get(root()), List.of());
    }

    /** How to draw its data; empty if they are certain. */
    public Optional<Uncertainty> uncertainty() {
        return uncertainty;
    }

    /** Whether it has no NOT or XOR gate, so that no failure can mend the system. */
    public boolean isCoherent() {
        return coherent;
    }

    /** Every physical thing once. */
    public List<Node.Item> items() {
        return items;
    }

    /** The common-cause groups that have a member here. An analysis must take them into account, or refuse. */
    public List<CommonCause> commonCauses() {
        return commonCauses;
    }
}

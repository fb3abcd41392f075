package dev.holdfast.analysis.system;

import java.util.List;

/**
 * A part of a structure that at any time either works or has failed; for a fault tree, "failed" is "has occurred".
 *
 * <p>Nodes are compared by identity: a node that is an input of several others is one and the same thing. Later
 * releases may add kinds of node, so refuse a kind that you do not know.
 */
public abstract sealed class Node {
    private final String id;
    private final String name;
    private final List<Node> inputs;

    private Node(String id, String name, List<? extends Node> inputs) {
        this.id = id;
        this.name = name;
        this.inputs = List.copyOf(inputs);
    }

    /** The id of the element of the model that this node stands for. Copies share their original's id. */
    public final String id() {
        return id;
    }

    /** The name to show. */
    public final String name() {
        return name;
    }

    /** The nodes on which this one depends. */
    public final List<Node> inputs() {
        return inputs;
    }

    /** A node like this one over as many other inputs; the node itself if it has none. */
    public final Node withInputs(List<? extends Node> others) {
        if (this instanceof Group group) {
            return new Group(id, name, group.required, others);
        }
        if (this instanceof Standby standby) {
            return new Standby(id, name, others, standby.dormantRate, standby.switchReliability);
        }
        if (this instanceof Network network) {
            return new Network(id, name, others, network.links, network.source, network.sink);
        }
        return this instanceof Not
                ? new Not(id, name, others.get(0))
                : this instanceof Xor ? new Xor(id, name, others) : this;
    }

    @Override
    public final String toString() {
        return name;
    }

    /** One physical thing. Items fail independently, unless a {@link CommonCause} ties them. */
    public static final class Item extends Node {
        private final Component component;

        /** A thing with the component's data. Independent copies are several items of one component. */
        public Item(Component component) {
            super(component.id(), component.name(), List.of());
            this.component = component;
        }

        /** Its data. */
        public Component component() {
            return component;
        }
    }

    /** Never changes: a house event, or a junction of a network. */
    public static final class Constant extends Node {
        private final boolean failed;

        /** A node that has always failed, or always works. */
        public Constant(String id, String name, boolean failed) {
            super(id, name, List.of());
            this.failed = failed;
        }

        /** Whether it has failed. */
        public boolean failed() {
            return failed;
        }
    }

    /**
     * Works while enough inputs work: all for a series or an OR gate, one for a parallel group or an AND gate. A voter
     * is in series with its group, and a group with reconfiguration needs one input.
     */
    public static final class Group extends Node {
        private final int required;

        /** A group that needs from one to all of its inputs. */
        public Group(String id, String name, int required, List<? extends Node> inputs) {
            super(id, name, inputs);
            if (required < 1 || required > inputs.size()) {
                throw new IllegalArgumentException(required + " out of " + inputs.size());
            }
            this.required = required;
        }

        /** How many inputs must work. */
        public int required() {
            return required;
        }

        /** Whether every input must work. */
        public boolean isSeries() {
            return required == inputs().size();
        }
    }

    /** Has failed while its one input works. */
    public static final class Not extends Node {
        /** The negation of the input. */
        public Not(String id, String name, Node input) {
            super(id, name, List.of(input));
        }
    }

    /** Has failed while an odd number of its inputs have. */
    public static final class Xor extends Node {
        /** The exclusive or of the inputs. */
        public Xor(String id, String name, List<? extends Node> inputs) {
            super(id, name, inputs);
        }
    }

    /** The first input runs, and the others take over in turn, as new. A failed switch-over fails the group. */
    public static final class Standby extends Node {
        private final double dormantRate;
        private final double switchReliability;

        /** A standby group of at least one member. */
        public Standby(
                String id, String name, List<? extends Node> members, double dormantRate, double switchReliability) {
            super(id, name, members);
            this.dormantRate = dormantRate;
            this.switchReliability = switchReliability;
        }

        /** The failure rate of a waiting spare; 0 for cold standby. */
        public double dormantRate() {
            return dormantRate;
        }

        /** The probability that one switch-over succeeds. */
        public double switchReliability() {
            return switchReliability;
        }
    }

    /** Works while links lead from the source to the sink through working inputs, those two included. */
    public static final class Network extends Node {
        private final List<Link> links;
        private final int source;
        private final int sink;

        /** A network whose links, source and sink are indexes into its nodes. */
        public Network(String id, String name, List<? extends Node> nodes, List<Link> links, int source, int sink) {
            super(id, name, nodes);
            this.links = List.copyOf(links);
            this.source = source;
            this.sink = sink;
        }

        /** The links. A two-way wire is two of them. */
        public List<Link> links() {
            return links;
        }

        /** The index of the input at which paths start. */
        public int source() {
            return source;
        }

        /** The index of the input at which paths end. */
        public int sink() {
            return sink;
        }

        /** A one-way link between two inputs, by index. */
        public record Link(int from, int to) {}
    }
}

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

    /** Its kind. Branch on it in a switch expression without a default, so that a new kind fails to compile. */
    public abstract Kind kind();

    /** The kinds of node, one for each subclass. Later releases may add kinds. */
    public enum Kind {
        /** {@link Item}. */
        ITEM,
        /** {@link Constant}. */
        CONSTANT,
        /** {@link Group}. */
        GROUP,
        /** {@link Not}. */
        NOT,
        /** {@link Xor}. */
        XOR,
        /** {@link Standby}. */
        STANDBY,
        /** {@link Network}. */
        NETWORK;

        /** Whether no failure of an input can mend such a node. */
        public boolean isCoherent() {
            return switch (this) {
                case ITEM, CONSTANT, GROUP, STANDBY, NETWORK -> true;
                case NOT, XOR -> false;
            };
        }
    }

    /** A node like this one over as many other inputs; the node itself if it has none. */
    public final Node withInputs(List<? extends Node> others) {
        return switch (kind()) {
            case ITEM, CONSTANT -> this;
            case GROUP -> new Group(id, name, ((Group) this).required, others);
            case NOT -> new Not(id, name, others.get(0));
            case XOR -> new Xor(id, name, others);
            case STANDBY -> new Standby(id, name, others, ((Standby) this).policy);
            case NETWORK -> {
                Network network = (Network) this;
                yield new Network(id, name, others, network.links, network.source, network.sink);
            }
        };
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

        @Override
        public Kind kind() {
            return Kind.ITEM;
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

        @Override
        public Kind kind() {
            return Kind.CONSTANT;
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

        @Override
        public Kind kind() {
            return Kind.GROUP;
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

        @Override
        public Kind kind() {
            return Kind.NOT;
        }
    }

    /** Has failed while an odd number of its inputs have. */
    public static final class Xor extends Node {
        /** The exclusive or of the inputs. */
        public Xor(String id, String name, List<? extends Node> inputs) {
            super(id, name, inputs);
        }

        @Override
        public Kind kind() {
            return Kind.XOR;
        }
    }

    /** The first inputs run, and the others take over in turn. It works while as many run as its policy asks for. */
    public static final class Standby extends Node {
        private final Policy policy;

        /** A standby group of at least one member, of which one runs, without switch-back. */
        public Standby(
                String id, String name, List<? extends Node> members, double dormantRate, double switchReliability) {
            this(id, name, members, new Policy(1, dormantRate, switchReliability, false));
        }

        /** A standby group of at least as many members as must run. */
        public Standby(String id, String name, List<? extends Node> members, Policy policy) {
            super(id, name, members);
            if (policy.running < 1 || policy.running > Math.max(1, members.size())) {
                throw new IllegalArgumentException(policy.running + " running out of " + members.size());
            }
            this.policy = policy;
        }

        /**
         * How a group uses its members.
         *
         * @param running how many must run
         * @param dormantRate the failure rate of a waiting spare
         * @param switchReliability the probability that one switch-over succeeds
         * @param switchBack whether a restored member takes over again from a later one
         */
        public record Policy(int running, double dormantRate, double switchReliability, boolean switchBack) {}

        @Override
        public Kind kind() {
            return Kind.STANDBY;
        }

        /** How it uses its members. */
        public Policy policy() {
            return policy;
        }

        /** The failure rate of a waiting spare; 0 for cold standby. */
        public double dormantRate() {
            return policy.dormantRate;
        }

        /** The probability that one switch-over succeeds. */
        public double switchReliability() {
            return policy.switchReliability;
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

        @Override
        public Kind kind() {
            return Kind.NETWORK;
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

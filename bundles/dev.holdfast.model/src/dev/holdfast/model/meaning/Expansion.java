package dev.holdfast.model.meaning;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Block;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.HouseEvent;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Link;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Network;
import dev.holdfast.model.Series;
import dev.holdfast.model.Standby;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the blocks and events below a diagram into nodes. Each copy of a block is expanded in a scope of its own. */
final class Expansion {
    private static final int MOST_NODES = 2_000_000;
    private static final int DEEPEST_COPIES = 100;

    private final Subjects subjects;
    private final Quantities quantities;
    private final Set<Component> used = new HashSet<>();
    private int size;

    Expansion(Subjects subjects, Quantities quantities) {
        this.subjects = subjects;
        this.quantities = quantities;
    }

    Node of(Element top) {
        return new Scope(0).expand(top);
    }

    /** Whether the component was met. */
    boolean uses(Component component) {
        return used.contains(component);
    }

    private final class Scope {
        private final int depth;
        private final Map<Element, Node> nodes = new HashMap<>();

        Scope(int depth) {
            this.depth = depth;
        }

        Node expand(Element top) {
            Dependencies.walk(
                    top,
                    element -> element instanceof Multiple ? List.of() : Dependencies.of(element),
                    new HashSet<>(),
                    element -> nodes.put(element, nodeFor(element)),
                    cycle -> {
                        throw new IllegalStateException("the model was not validated");
                    });
            return nodes.get(top);
        }

        private Node nodeFor(Element element) {
            if (element instanceof Diagram || Names.target(element) != null) {
                return nodes.get(Dependencies.of(element).get(0));
            }
            if (++size > MOST_NODES) {
                throw new LimitException(
                        "with its copies, the diagram has more than " + MOST_NODES + " components and groups");
            }
            if (element instanceof Component component) {
                used.add(component);
                return new Node.Item(subjects.component(component));
            }
            String id = Names.idOf(element);
            String name = Names.of(element);
            if (element instanceof Multiple copies) {
                return new Node.Group(id, name, copies.getCount(), copiesOf(copies));
            }
            if (element instanceof Group group) {
                return group(group, id, name);
            }
            if (element instanceof Gate gate) {
                return gate(gate, id, name);
            }
            if (element instanceof Network network) {
                return network(network, id, name);
            }
            return new Node.Constant(id, name, element instanceof HouseEvent house && house.isOccurs());
        }

        private List<Node> copiesOf(Multiple copies) {
            if (depth == DEEPEST_COPIES) {
                throw new LimitException("copies are nested more than " + DEEPEST_COPIES + " deep");
            }
            return Stream.generate(() ->
                            new Scope(depth + 1).expand(Dependencies.of(copies).get(0)))
                    .limit(copies.getCount())
                    .toList();
        }

        private List<Node> inputsOf(Element parent, List<? extends Element> members) {
            List<Node> inputs = new ArrayList<>();
            for (Element member : members) {
                inputs.addAll(
                        member instanceof Multiple && Dependencies.spreadsCopies(parent)
                                ? nodes.get(member).inputs()
                                : List.of(nodes.get(member)));
            }
            return inputs;
        }

        private Node group(Group group, String id, String name) {
            List<Node> members = inputsOf(group, group.getMembers());
            if (group instanceof Standby) {
                return new Node.Standby(
                        id,
                        name,
                        members,
                        quantities
                                .read(group, HoldfastPackage.Literals.STANDBY__DORMANT_RATE)
                                .orElse(0),
                        quantities
                                .read(group, HoldfastPackage.Literals.STANDBY__SWITCH_RELIABILITY)
                                .orElse(1));
            }
            if (group instanceof KOutOfN voted) {
                Node channels = new Node.Group(id, name, voted.isReconfiguration() ? 1 : voted.getK(), members);
                return voted.getVoter() == null
                        ? channels
                        : new Node.Group(
                                id, name + " with its voter", 2, List.of(channels, nodes.get(voted.getVoter())));
            }
            return new Node.Group(id, name, group instanceof Series ? members.size() : 1, members);
        }

        private Node gate(Gate gate, String id, String name) {
            List<Node> inputs = inputsOf(gate, gate.getInputs());
            return switch (gate.getKind()) {
                case OR -> new Node.Group(id, name, inputs.size(), inputs);
                case AND, INHIBIT -> new Node.Group(id, name, 1, inputs);
                case AT_LEAST -> new Node.Group(id, name, inputs.size() - gate.getK() + 1, inputs);
                case NOT -> new Node.Not(id, name, inputs.get(0));
                case XOR -> new Node.Xor(id, name, inputs);
            };
        }

        private Node network(Network network, String id, String name) {
            Map<Block, Integer> index = new HashMap<>();
            network.getNodes().forEach(node -> index.put(node, index.size()));
            List<Node.Network.Link> links = new ArrayList<>();
            for (Link link : network.getLinks()) {
                links.add(new Node.Network.Link(index.get(link.getFrom()), index.get(link.getTo())));
                if (link.isTwoWay()) {
                    links.add(new Node.Network.Link(index.get(link.getTo()), index.get(link.getFrom())));
                }
            }
            return new Node.Network(
                    id,
                    name,
                    network.getNodes().stream().map(nodes::get).toList(),
                    links,
                    index.get(network.getInput()),
                    index.get(network.getOutput()));
        }
    }
}

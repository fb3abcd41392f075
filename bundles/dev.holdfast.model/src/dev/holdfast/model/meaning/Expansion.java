package dev.holdfast.model.meaning;

import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.LimitException;
import dev.holdfast.model.Block;
import dev.holdfast.model.Component;
import dev.holdfast.model.Element;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.HouseEvent;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Link;
import dev.holdfast.model.Multiple;
import dev.holdfast.model.Network;
import dev.holdfast.model.Standby;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Turns the blocks and events below a diagram into nodes. Each copy of a block is expanded in a scope of its own. */
final class Expansion {
    private static final int MOST_NODES = 2_000_000;
    private static final int DEEPEST_COPIES = 100;

    private final Subjects subjects;
    private final Quantities quantities;
    private final Set<Component> used = new HashSet<>();
    private final Map<Standby, List<Node.Standby>> standbys = new LinkedHashMap<>();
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

    /** The standby groups that were met, each with the node of each of its copies. */
    Map<Standby, List<Node.Standby>> standbys() {
        return standbys;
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
            return switch (ElementKind.of(element)) {
                case BLOCK_DIAGRAM, FAULT_TREE, PART, SUBDIAGRAM, BASIC_EVENT, UNDEVELOPED_EVENT, TRANSFER ->
                    nodes.get(Dependencies.of(element).get(0));
                case COMPONENT -> item((Component) element);
                case COPIES, EVENT_COPIES ->
                    made(
                            element,
                            (id, name) -> new Node.Group(
                                    id, name, ((Multiple) element).getCount(), copiesOf((Multiple) element)));
                case SERIES -> made(element, (id, name) -> series(id, name, membersOf((Group) element)));
                case PARALLEL -> made(element, (id, name) -> new Node.Group(id, name, 1, membersOf((Group) element)));
                case K_OUT_OF_N -> made(element, (id, name) -> voted((KOutOfN) element, id, name));
                case STANDBY -> made(element, (id, name) -> standby((Standby) element, id, name));
                case GATE -> made(element, (id, name) -> gate((Gate) element, id, name));
                case NETWORK -> made(element, (id, name) -> network((Network) element, id, name));
                case JUNCTION -> made(element, (id, name) -> new Node.Constant(id, name, false));
                case HOUSE_EVENT ->
                    made(element, (id, name) -> new Node.Constant(id, name, ((HouseEvent) element).isOccurs()));
                case PARAMETER, COMMON_CAUSE_GROUP, STUDY, STATE_GRAPH, LINK, STATE, TRANSITION, NOTE ->
                    throw ElementKind.misplaced(element);
            };
        }

        private void count() {
            if (++size > MOST_NODES) {
                throw new LimitException(
                        "with its copies, the diagram has more than " + MOST_NODES + " components and groups");
            }
        }

        private Node item(Component component) {
            count();
            used.add(component);
            return new Node.Item(subjects.component(component));
        }

        private Node made(Element element, BiFunction<String, String, Node> fromIdAndName) {
            count();
            return fromIdAndName.apply(Names.idOf(element), Names.of(element));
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

        private List<Node> membersOf(Group group) {
            return inputsOf(group, group.getMembers());
        }

        private Node series(String id, String name, List<Node> inputs) {
            return new Node.Group(id, name, inputs.size(), inputs);
        }

        private Node voted(KOutOfN group, String id, String name) {
            Node channels = new Node.Group(id, name, group.isReconfiguration() ? 1 : group.getK(), membersOf(group));
            return group.getVoter() == null
                    ? channels
                    : series(id, name + " with its voter", List.of(channels, nodes.get(group.getVoter())));
        }

        private Node standby(Standby group, String id, String name) {
            Node.Standby node = new Node.Standby(
                    id,
                    name,
                    membersOf(group),
                    new Node.Standby.Policy(
                            group.getK(),
                            quantities
                                    .read(group, HoldfastPackage.Literals.STANDBY__DORMANT_RATE)
                                    .orElse(0),
                            quantities
                                    .read(group, HoldfastPackage.Literals.STANDBY__SWITCH_RELIABILITY)
                                    .orElse(1),
                            group.isSwitchBack()));
            standbys.computeIfAbsent(group, key -> new ArrayList<>()).add(node);
            return node;
        }

        private Node gate(Gate gate, String id, String name) {
            List<Node> inputs = inputsOf(gate, gate.getInputs());
            return switch (gate.getKind()) {
                case OR -> series(id, name, inputs);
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

package dev.holdfast.analysis.dynamics;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Event;
import dev.holdfast.analysis.system.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A behaviour with its events and gates numbered: first the events, then each gate after its inputs. Threads may share it. */
public final class SystemGraph {
    private final Behaviour behaviour;
    private final List<Event> events = new ArrayList<>();
    private final List<Node> gates = new ArrayList<>();
    private final Map<Node, Integer> places = new HashMap<>();
    private final int[][] inputs;
    private final int[][] parents;
    private final int root;

    /** Numbers it. */
    public SystemGraph(Behaviour behaviour) {
        this.behaviour = behaviour;
        for (Node node : behaviour.logic().nodes()) {
            if (node instanceof Node.Item leaf) {
                places.put(leaf, events.size());
                events.add(behaviour.eventOf(leaf));
            } else {
                gates.add(node);
            }
        }
        Map<Node, int[]> dormant = new HashMap<>();
        for (Node gate : gates) {
            if (gate instanceof Node.Standby group) {
                int first = events.size();
                events.addAll(behaviour.dormantEventsOf(group));
                dormant.put(gate, IntStream.range(first, events.size()).toArray());
            }
        }
        inputs = new int[events.size() + gates.size()][0];
        int[] counts = new int[inputs.length];
        for (int place = events.size(); place < inputs.length; place++) {
            Node gate = gate(place);
            places.put(gate, place);
            inputs[place] = IntStream.concat(
                            gate.inputs().stream().mapToInt(places::get),
                            IntStream.of(dormant.getOrDefault(gate, new int[0])))
                    .toArray();
            IntStream.of(inputs[place]).forEach(input -> counts[input]++);
        }
        root = placeOf(behaviour.logic().root());
        parents = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int place = inputs.length - 1; place >= events.size(); place--) {
            for (int input : inputs[place]) {
                parents[input][--counts[input]] = place;
            }
        }
    }

    /** What it numbers. */
    public Behaviour behaviour() {
        return behaviour;
    }

    /** The events, by place. */
    public List<Event> events() {
        return events;
    }

    /** The number of events and gates. */
    public int size() {
        return inputs.length;
    }

    /** The place of the whole system. */
    public int root() {
        return root;
    }

    /** The place of a node of the logic. */
    public int placeOf(Node node) {
        return places.get(node);
    }

    /** The node at a place after the events. */
    public Node gate(int place) {
        return gates.get(place - events.size());
    }

    /** The places of a node's inputs. Those of a warm standby group are its members, and then their failures while waiting. Do not change it. */
    public int[] inputs(int place) {
        return inputs[place];
    }

    /** The places of the gates of which it is an input, once for each time that it is. Do not change it. */
    public int[] parents(int place) {
        return parents[place];
    }

    /** The places of the standby groups, inner ones first. */
    public int[] standbyGroups() {
        return IntStream.range(events.size(), size())
                .filter(place -> gate(place) instanceof Node.Standby)
                .toArray();
    }

    /** What a node does, apart from its inputs. Nodes that do the same have equal rules. */
    public Object ruleOf(int place) {
        if (place < events.size()) {
            return events.get(place).cause();
        }
        Node gate = gate(place);
        return switch (gate.kind()) {
            case ITEM, NOT, XOR -> gate.kind();
            case CONSTANT -> ((Node.Constant) gate).failed();
            case GROUP -> ((Node.Group) gate).required();
            case STANDBY -> ((Node.Standby) gate).policy();
            case NETWORK ->
                List.of(((Node.Network) gate).links(), ((Node.Network) gate).source(), ((Node.Network) gate).sink());
        };
    }

    /** Equal for systems that are built alike, whatever their names. */
    public Object signature() {
        return IntStream.range(0, size())
                .mapToObj(place -> List.of(
                        ruleOf(place), IntStream.of(inputs[place]).boxed().toList()))
                .toList();
    }
}

package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.Law;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Rewrites a structure so that each leaf is one event: an item becomes the series of all the events that take it down. */
final class EventExpansion {
    private final Upkeep upkeep;
    /** The leaves that are not items of the drawn structure. */
    private final Map<Node, Event> events = new HashMap<>();

    private final Map<Node, Function<Uncertainty.Draw, Law>> drawnLaws = new HashMap<>();
    private final Map<Node, Node.Standby> drawnGroups = new HashMap<>();
    private final Map<Node, Component> components = new HashMap<>();
    /** For each member of a common-cause group, the events of each of its items that is yet to be met. */
    private final Map<String, Deque<List<Node>>> shares = new HashMap<>();

    private final Map<String, String> names = new HashMap<>();
    /** Those of the drawn items that are leaves themselves, by their components. */
    private final Map<Component, Event> ownEvents = Collections.synchronizedMap(new IdentityHashMap<>());

    private final Structure logic;

    EventExpansion(Structure drawn, Upkeep upkeep) {
        this.upkeep = upkeep;
        if (drawn.commonCauses().isEmpty()
                && !(upkeep.repair()
                        && drawn.items().stream()
                                .anyMatch(item -> outageOf(item).isPresent() || isPartlyCovered(item)))) {
            logic = drawn;
            return;
        }
        Map<String, Integer> copies = new HashMap<>();
        drawn.items().forEach(item -> copies.merge(item.id(), 1, Integer::sum));
        drawn.commonCauses().stream()
                // A part of a system may hold just one of a group's copies, which then has nothing to fail with.
                .filter(group -> group.members().size() > 1
                        || copies.getOrDefault(group.members().get(0).id(), 0) > 1)
                .forEach(group -> split(new CommonCauseEvents(group, copies, upkeep)));
        Map<Node, Node> made = new HashMap<>();
        for (Node node : drawn.nodes()) {
            made.put(
                    node,
                    node instanceof Node.Item item
                            ? expand(item)
                            : node.withInputs(
                                    node.inputs().stream().map(made::get).toList()));
            if (node instanceof Node.Standby standby) {
                drawnGroups.put(made.get(node), standby);
            }
        }
        logic = new Structure(drawn.id(), drawn.name(), drawn.isFaultTree(), made.get(drawn.root()), List.of());
    }

    private void split(CommonCauseEvents split) {
        List<List<Node>> ofItems = new ArrayList<>();
        for (Component member : split.items()) {
            ofItems.add(new ArrayList<>());
            shares.computeIfAbsent(member.id(), key -> new ArrayDeque<>()).add(ofItems.get(ofItems.size() - 1));
        }
        for (List<Integer> set : split.sets()) {
            Event event = split.event(set);
            // In brackets, as no element's id can be.
            String id = "[" + String.join(" ", event.components())
                    + (set.size() > event.components().size() ? " " + set : "") + "]";
            List<Node> leaves = leaves(id, event);
            drawnLaws.put(leaves.get(0), draw -> split.lawIn(draw, set));
            set.forEach(index -> ofItems.get(index).addAll(leaves));
        }
    }

    private boolean isPartlyCovered(Node.Item item) {
        return item.component().tests().isPresent() && modesOf(eventOf(item)).size() > 1;
    }

    /** At a constant rate each kind of hidden failure is a mode of its own, which can occur while another waits for its test. */
    private static List<Event> modesOf(Event event) {
        if (!(event.cause() instanceof FailureMode mode
                && mode.life() instanceof Exponential life
                && mode.detection().kinds().size() > 1)) {
            return List.of(event);
        }
        List<Event> modes = new ArrayList<>();
        for (Detection.Kind kind : mode.detection().kinds()) {
            int tests = kind.foundBy().size();
            modes.add(new Event(
                    event.name()
                            + (modes.isEmpty()
                                    ? ""
                                    : tests == 0 ? ", missed by tests" : ", found by " + tests + " of its tests"),
                    event.components(),
                    event.commonCause(),
                    FailureMode.of(
                            new Exponential(life.rate() * kind.share()),
                            new Detection(List.of(new Detection.Kind(1, kind.foundBy()))),
                            mode.restoration())));
        }
        return modes;
    }

    private List<Node> leaves(String id, Event event) {
        List<Event> modes = modesOf(event);
        return IntStream.range(0, modes.size())
                .mapToObj(mode -> leaf(id + "'".repeat(mode), modes.get(mode)))
                .toList();
    }

    private Node leaf(String id, Event event) {
        Node leaf = new Node.Item(new Component(id, event.name(), event.cause().life()));
        events.put(leaf, event);
        return leaf;
    }

    private Optional<PlannedOutage> outageOf(Node.Item item) {
        return item.component()
                .tests()
                .filter(tests -> upkeep.repair() && tests.duration() > 0)
                .map(PlannedOutage::new);
    }

    private Node expand(Node.Item item) {
        List<Node> parts = shares.containsKey(item.id())
                ? shares.get(item.id()).remove()
                : new ArrayList<>(isPartlyCovered(item) ? leaves(item.id(), eventOf(item)) : List.of(item));
        outageOf(item)
                .ifPresent(outage -> parts.add(leaf(
                        "(" + item.id() + ")",
                        new Event("Test of " + item.name(), List.of(item.id()), Optional.empty(), outage))));
        Node whole = parts.equals(List.of(item)) ? item : new Node.Group(item.id(), item.name(), parts.size(), parts);
        components.put(whole, item.component());
        names.put(item.id(), item.name());
        return whole;
    }

    Structure logic() {
        return logic;
    }

    Event eventOf(Node.Item leaf) {
        Event made = events.get(leaf);
        if (made != null) {
            return made;
        }
        return ownEvents.computeIfAbsent(
                leaf.component(),
                component -> new Event(
                        leaf.name(),
                        List.of(leaf.id()),
                        Optional.empty(),
                        SharedFailure.ofOne(component.lifetime(), component, upkeep)));
    }

    /** The component of the drawn item that the node stands for. */
    Optional<Component> componentOf(Node node) {
        return node instanceof Node.Item item && !events.containsKey(node)
                ? Optional.of(item.component())
                : Optional.ofNullable(components.get(node));
    }

    Optional<Law> lawIn(Uncertainty.Draw draw, Node.Item leaf) {
        return drawnLaws.containsKey(leaf)
                ? Optional.of(drawnLaws.get(leaf).apply(draw))
                : Optional.ofNullable(draw.lifetimes().get(leaf.id()));
    }

    Optional<Node.Standby.Policy> policyIn(Uncertainty.Draw draw, Node.Standby group) {
        return Optional.ofNullable(draw.standbys().get(drawnGroups.getOrDefault(group, group)));
    }

    Optional<String> nameOf(String component) {
        return Optional.ofNullable(names.get(component));
    }
}

package dev.holdfast.analytic.internal.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.CommonCause;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Share;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rewrites common-cause groups as independent events: each member fails if any event fails that it takes part in. */
public final class CommonCauses {
    /** What a result says of the convention. */
    public static final String NOTE =
            "Each common-cause event has a fixed share of its members' probability at the mission time, a convention that understates failure unless that probability is small.";

    private static final int MOST_MEMBERS = 12;

    private final Map<Component, List<Node>> eventsOf = new HashMap<>();

    private final Map<Node, Event> origins = new HashMap<>();
    private final Structure structure;

    private final BiFunction<List<Component>, Double, Component> data;

    private record Event(CommonCause group, int size) {}

    CommonCauses(Structure structure) {
        this(
                structure,
                (together, share) ->
                        new Component("", "", new Share(together.get(0).lifetime(), share)));
    }

    private CommonCauses(Structure structure, BiFunction<List<Component>, Double, Component> data) {
        this.structure = structure;
        this.data = data;
        structure.commonCauses().forEach(this::split);
    }

    /** The same system with no common-cause group. */
    public static Structure expand(Structure structure) {
        return new CommonCauses(structure).expanded();
    }

    /** The same, with each event's data made from the members that it takes and its share of their failures. */
    public static Structure expand(Structure structure, BiFunction<List<Component>, Double, Component> data) {
        return new CommonCauses(structure, data).expanded();
    }

    Structure expanded() {
        Set<Component> met = new HashSet<>();
        return structure.commonCauses().isEmpty()
                ? structure
                : structure.withItems(item -> {
                    List<Node> events = eventsOf.get(item.component());
                    if (events != null && !met.add(item.component())) {
                        throw new InputException(
                                item.id(),
                                "it is in a common-cause group and has copies; make each copy a component of its own, and a member of the group");
                    }
                    return events == null ? item : new Node.Group(item.id(), item.name(), events.size(), events);
                });
    }

    /** The law that an item of the expanded structure has with the drawn data; empty if they do not touch it. */
    Optional<Law> lawIn(Uncertainty.Draw draw, Node.Item item) {
        Event event = origins.get(item);
        if (event == null) {
            return Optional.ofNullable(draw.lifetimes().get(item.id()));
        }
        CommonCause group = event.group;
        Law whole = group.members().stream()
                .map(member -> draw.lifetimes().get(member.id()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(group.members().get(0).lifetime());
        return Optional.of(new Share(
                whole, checkedShare(group, draw.factors().getOrDefault(group.id(), group.factors()), event.size)));
    }

    private static double checkedShare(CommonCause group, List<Double> factors, int size) {
        double share = share(group, factors, size);
        if (!(share >= 0 && share <= 1)) {
            throw new InputException(
                    group.id(), "its factors give no probability for a failure of " + size + " of its members");
        }
        return share;
    }

    private void split(CommonCause group) {
        List<Component> members = group.members();
        if (members.stream().map(Component::lifetime).distinct().count() > 1) {
            throw new InputException(group.id(), "its members must all have the same lifetime law");
        }
        if (group.kind() == CommonCause.Kind.BETA) {
            members.forEach(member -> add(group, List.of(member)));
            add(group, members);
        } else if (members.size() > MOST_MEMBERS) {
            throw new LimitException("the common-cause group \"" + group.name() + "\" has more than " + MOST_MEMBERS
                    + " members, which only the beta model allows");
        } else {
            for (int subset = 1; subset < 1 << members.size(); subset++) {
                add(
                        group,
                        BitSet.valueOf(new long[] {subset}).stream()
                                .mapToObj(members::get)
                                .toList());
            }
        }
    }

    /** An event's id is those of its members in brackets, which no element's id can be. */
    private void add(CommonCause group, List<Component> together) {
        double share = checkedShare(group, group.factors(), together.size());
        if (share > 0) {
            Component made = data.apply(together, share);
            Node event = new Node.Item(new Component(
                    together.stream().map(Component::id).collect(Collectors.joining(" ", "[", "]")),
                    together.stream().map(Component::name).collect(Collectors.joining(" + ", "[", "]")),
                    made.lifetime(),
                    made.repair(),
                    made.hidden(),
                    made.tests(),
                    made.cost()));
            origins.put(event, new Event(group, together.size()));
            together.forEach(member ->
                    eventsOf.computeIfAbsent(member, key -> new ArrayList<>()).add(event));
        }
    }

    /** The ids of the model's elements that a node stands for. */
    public static List<String> elementsOf(Node node) {
        return node.id().startsWith("[")
                ? List.of(node.id().substring(1, node.id().length() - 1).split(" "))
                : List.of(node.id());
    }

    /** Of a member's probability, for one event that takes that many members. */
    private static double share(CommonCause group, List<Double> factors, int size) {
        int members = group.members().size();
        double ways = IntStream.range(1, size)
                .mapToDouble(i -> (double) (members - i) / i)
                .reduce(1, (a, b) -> a * b);
        return switch (group.kind()) {
            case BETA -> size == 1 ? 1 - factors.get(0) : factors.get(0);
            case MGL ->
                factors.subList(0, size - 1).stream().reduce(1.0, (a, b) -> a * b)
                        * (size < members ? 1 - factors.get(size - 1) : 1)
                        / ways;
            case ALPHA ->
                size
                        * factors.get(size - 1)
                        / ways
                        / IntStream.range(0, members)
                                .mapToDouble(i -> (i + 1) * factors.get(i))
                                .sum();
            case PHI -> factors.get(size - 1);
        };
    }
}

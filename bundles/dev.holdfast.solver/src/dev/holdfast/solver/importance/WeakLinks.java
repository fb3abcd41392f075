package dev.holdfast.solver.importance;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Event;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import dev.holdfast.solver.WeakLink;
import dev.holdfast.solver.diagram.NodeValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranks the things that an engineer can improve: components with all their copies, standby groups, and common causes. */
public final class WeakLinks {
    /** Each needs the system solved again. */
    private static final int MOST_WITHIN_MODULES = 12;

    private final Basis basis;
    private final Behaviour behaviour;
    private final Map<Thing, List<Node>> things = new LinkedHashMap<>();
    /** What lies within a dependent module, each with the events that are its failures. */
    private final Map<Thing, Predicate<Event>> inner = new LinkedHashMap<>();

    private record Thing(String name, WeakLink.Kind kind, List<String> elements) {}

    private WeakLinks(Basis basis, DoubleFunction<NodeValues> values) {
        this.basis = basis;
        behaviour = basis.system().behaviour();
        NodeValues any = values.apply(basis.times()[0]);
        basis.function().structure().nodes().stream()
                .filter(node -> (node instanceof Node.Item || node instanceof Node.Standby)
                        && any.birnbaum(node).isPresent())
                .forEach(this::sort);
    }

    /** At most that many, the most critical first. None if the system cannot be down. */
    public static List<WeakLink> of(Basis basis, int most, Cancellation cancellation) {
        return of(basis, basis.failed(), time -> new NodeValues(basis.function(), time), most, cancellation);
    }

    /** The same, for a caller that has the system's value, and those of the nodes at each time. */
    public static List<WeakLink> of(
            Basis basis, double whole, DoubleFunction<NodeValues> values, int most, Cancellation cancellation) {
        return new WeakLinks(basis, values).ranked(whole, values, most, cancellation);
    }

    /**
     * Every weak link of a system.
     *
     * @param links the most critical first
     * @param unranked by their ids, the names of the elements whose criticality would take too long to find
     */
    public record Ranking(List<WeakLink> links, Map<String, String> unranked) {}

    /** Ranks them all. */
    public static Ranking all(Basis basis, Cancellation cancellation) {
        DoubleFunction<NodeValues> values = time -> new NodeValues(basis.function(), time);
        WeakLinks links = new WeakLinks(basis, values);
        return new Ranking(
                links.ranked(basis.failed(), values, links.things.size() + links.inner.size(), cancellation),
                links.inner.keySet().stream()
                        .skip(MOST_WITHIN_MODULES)
                        .collect(Collectors.toMap(
                                thing -> thing.elements.get(0),
                                Thing::name,
                                (first, same) -> first,
                                LinkedHashMap::new)));
    }

    private void sort(Node source) {
        Node origin = basis.system().originOf(source);
        if (origin instanceof Node.Item leaf) {
            things.computeIfAbsent(thingOf(leaf), key -> new ArrayList<>()).add(source);
            return;
        }
        Structure module = behaviour.logic().below(origin);
        Set<Node> inGroups = new HashSet<>();
        for (int i = module.nodes().size() - 1; i >= 0; i--) {
            Node node = module.nodes().get(i);
            if (node instanceof Node.Standby && !inGroups.contains(node)) {
                List<Node.Item> leaves = module.below(node).items();
                Thing group = groupOf(node, leaves);
                if (node == behaviour.logic().root()) {
                    // A group that is the whole system says nothing as a weak link, so its parts are ranked.
                    continue;
                }
                if (node == origin) {
                    things.computeIfAbsent(group, key -> new ArrayList<>()).add(source);
                } else {
                    inner.put(group, event -> group.elements.containsAll(event.components()));
                }
                inGroups.addAll(module.below(node).nodes());
            } else if (node instanceof Node.Item leaf
                    && (!inGroups.contains(leaf)
                            || behaviour.eventOf(leaf).commonCause().isPresent())) {
                Event own = behaviour.eventOf(leaf);
                inner.put(
                        thingOf(leaf),
                        event -> event.commonCause().equals(own.commonCause())
                                && (own.commonCause().isPresent()
                                        || event.components().equals(own.components())));
            }
        }
    }

    private Thing thingOf(Node.Item leaf) {
        Event event = behaviour.eventOf(leaf);
        return event.commonCause()
                .map(group -> new Thing(
                        group.name(),
                        WeakLink.Kind.COMMON_CAUSE,
                        Stream.concat(
                                        Stream.of(group.id()),
                                        group.members().stream().map(Component::id))
                                .toList()))
                .orElseGet(() -> new Thing(
                        behaviour.nameOf(event.components().get(0)).orElse(event.name()),
                        WeakLink.Kind.COMPONENT,
                        event.components()));
    }

    private Thing groupOf(Node group, List<Node.Item> leaves) {
        List<String> members =
                group.inputs().stream().map(Node::name).distinct().toList();
        Stream<String> components = leaves.stream()
                .map(behaviour::eventOf)
                .filter(event -> event.commonCause().isEmpty())
                .flatMap(event -> event.components().stream());
        return new Thing(
                group.name() + (members.size() > 3 ? "" : " (" + String.join(", ", members) + ")"),
                WeakLink.Kind.STANDBY,
                Stream.concat(Stream.of(group.id()), components).distinct().toList());
    }

    /** The sum over a thing's events is exact for one event. It picks those of several for which the system is evaluated again. */
    private List<WeakLink> ranked(
            double whole, DoubleFunction<NodeValues> values, int most, Cancellation cancellation) {
        if (whole < Double.MIN_NORMAL) {
            return List.of();
        }
        List<Thing> all = List.copyOf(things.keySet());
        double[] sums = basis.average(time -> {
            NodeValues now = values.apply(time);
            return all.stream()
                    .mapToDouble(thing -> sum(things.get(thing), now))
                    .toArray();
        });
        double least = DoubleStream.of(sums)
                .sorted()
                .skip(Math.max(0, sums.length - 2 * most))
                .findFirst()
                .orElse(0);
        List<Integer> leading = IntStream.range(0, sums.length)
                .filter(i -> sums[i] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sums[i]))
                .limit(2L * most)
                .toList();
        List<Integer> several =
                leading.stream().filter(i -> things.get(all.get(i)).size() > 1).toList();
        double[] exact = several.isEmpty()
                ? new double[0]
                : basis.average(time -> {
                    NodeValues now = values.apply(time);
                    return several.stream()
                            .mapToDouble(i -> {
                                cancellation.check();
                                return now.fallWithout(things.get(all.get(i)));
                            })
                            .toArray();
                });
        IntStream.range(0, exact.length).forEach(i -> sums[several.get(i)] = exact[i]);
        Map<Thing, Double> falls = new LinkedHashMap<>();
        leading.forEach(i -> falls.put(all.get(i), sums[i]));
        inner.entrySet().stream()
                .limit(MOST_WITHIN_MODULES)
                .forEach(thing -> falls.put(
                        thing.getKey(),
                        whole
                                - basis.of(
                                                behaviour.with(event ->
                                                        thing.getValue().test(event)
                                                                ? FailureMode.NEVER
                                                                : event.cause()),
                                                cancellation)
                                        .failed()));
        return falls.entrySet().stream()
                .map(fall -> new WeakLink(
                        nameOf(fall.getKey()), fall.getKey().kind, fall.getKey().elements, fall.getValue() / whole))
                .sorted(Comparator.comparingDouble(link -> -link.criticality()))
                .limit(most)
                .toList();
    }

    private static double sum(List<Node> events, NodeValues values) {
        double sum = 0;
        for (Node event : events) {
            sum += values.birnbaum(event).orElseThrow() * values.chance(event).failed();
        }
        return sum;
    }

    private String nameOf(Thing thing) {
        List<Node> events = things.getOrDefault(thing, List.of());
        long copies = events.stream()
                .filter(event -> event.id().equals(events.get(0).id()))
                .count();
        return copies > 1 && thing.kind != WeakLink.Kind.COMMON_CAUSE ? thing.name + " (×" + copies + ")" : thing.name;
    }
}

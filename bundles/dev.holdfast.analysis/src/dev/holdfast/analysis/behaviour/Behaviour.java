package dev.holdfast.analysis.behaviour;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.analysis.system.Uncertainty;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a block diagram or a fault tree means: a logic over independent events, each with its {@link Cause}. Only standby groups and
 * scarce crews tie the events to each other. Every solver starts from it. It is immutable.
 */
public final class Behaviour {
    /** A mission ends this share early, before any test that falls on its last instant. */
    private static final double LAST_INSTANT = 10 * TestCalendar.ROUNDING;

    private static final UnaryOperator<Event> UNCHANGED = event -> event;

    private final EventExpansion expansion;
    private final Structure logic;
    private final Upkeep upkeep;
    private final UnaryOperator<Event> change;
    private volatile @Nullable List<Cause> knownCauses;

    private Behaviour(EventExpansion expansion, Structure logic, Upkeep upkeep, UnaryOperator<Event> change) {
        this.expansion = expansion;
        this.logic = logic;
        this.upkeep = upkeep;
        this.change = change;
    }

    /** That of the structure. Throws {@link InputException} for a common-cause group that has no meaning. */
    public static Behaviour of(Structure structure, Upkeep upkeep) {
        EventExpansion expansion = new EventExpansion(structure, upkeep);
        return new Behaviour(expansion, expansion.logic(), upkeep, UNCHANGED);
    }

    /** The logic. Each of its items is one event: ask {@link #eventOf}, and not its component, what it does. */
    public Structure logic() {
        return logic;
    }

    /** How the system is tended. */
    public Upkeep upkeep() {
        return upkeep;
    }

    /** The event that a leaf of the logic stands for. */
    public Event eventOf(Node.Item leaf) {
        return change.apply(expansion.eventOf(leaf));
    }

    /** For each member of a standby group of the logic, its failure while it waits; none if the group is cold. */
    public List<Event> dormantEventsOf(Node.Standby group) {
        return group.inputs().stream()
                .filter(member -> group.dormantRate() > 0)
                .map(member -> {
                    List<Component> parts = logic.below(member).nodes().stream()
                            .flatMap(node -> expansion.componentOf(node).stream())
                            .distinct()
                            .toList();
                    List<Component> timed = parts.stream()
                            .filter(part -> !(part.lifetime() instanceof FixedProbability))
                            .toList();
                    return change.apply(new Event(
                            member.name() + ", waiting",
                            parts.stream().map(Component::id).toList(),
                            Optional.empty(),
                            SharedFailure.of(new Exponential(group.dormantRate()), timed, Optional.empty(), upkeep)));
                })
                .toList();
    }

    /** The name of the component with that id, if it has been split into several events. */
    public Optional<String> nameOf(String component) {
        return expansion.nameOf(component);
    }

    /** The causes of all its events, those of waiting spares too. */
    public Stream<Cause> causes() {
        return causeList().stream();
    }

    /** Worked out when first asked for. Two threads that both do so get equal lists. */
    private List<Cause> causeList() {
        List<Cause> known = knownCauses;
        if (known != null) {
            return known;
        }
        List<Cause> causes = new ArrayList<>();
        for (Node node : logic.nodes()) {
            List<Event> events =
                    switch (node.kind()) {
                        case ITEM -> List.of(eventOf((Node.Item) node));
                        case STANDBY -> dormantEventsOf((Node.Standby) node);
                        case CONSTANT, GROUP, NOT, XOR, NETWORK -> List.of();
                    };
            events.forEach(event -> causes.add(event.cause()));
        }
        knownCauses = causes;
        return causes;
    }

    /** Whether anything ever comes up again. */
    public boolean isTended() {
        return upkeep.repair() && causes().anyMatch(Cause::recovers);
    }

    /** The tests at whose times anything may change. */
    public List<Component.TestSchedule> tests() {
        Set<Component.TestSchedule> tests = new LinkedHashSet<>();
        if (upkeep.repair()) {
            causeList().forEach(cause -> tests.addAll(cause.tests()));
        }
        return List.copyOf(tests);
    }

    /** The time at which a mission of that length is judged: just before any test that falls on its end. */
    public double endOf(double mission) {
        return tests().isEmpty() ? mission : mission * (1 - LAST_INSTANT);
    }

    /** The part that a node of the logic, or a new gate over such nodes, stands for. It is taken to be always in use. */
    public Behaviour below(Node node) {
        return node == logic.root() ? this : new Behaviour(expansion, logic.below(node), upkeep, change);
    }

    /** The same system, with each event given that cause. */
    public Behaviour with(Function<Event, Cause> cause) {
        return new Behaviour(expansion, logic, upkeep, original -> {
            Event event = change.apply(original);
            return event.with(cause.apply(event));
        });
    }

    /** Whether each leaf of the logic just fails for good, by the law of its own component. */
    public boolean isPlain() {
        return !upkeep.repair() && change == UNCHANGED;
    }

    /** The law that a leaf has, without repair, with drawn data; empty if they do not touch it. */
    public Optional<Law> lawIn(Uncertainty.Draw draw, Node.Item leaf) {
        return expansion.lawIn(draw, leaf);
    }

    /** The system without repair and with drawn data; empty if they do not touch it. */
    public Optional<Behaviour> in(Uncertainty.Draw draw) {
        Map<Node, Node> made = new HashMap<>();
        boolean touched = false;
        for (Node node : logic.nodes()) {
            List<Node> inputs = node.inputs().stream().map(made::get).toList();
            Optional<Node> drawn =
                    switch (node.kind()) {
                        case ITEM ->
                            lawIn(draw, (Node.Item) node)
                                    .map(law -> new Node.Item(new Component(node.id(), node.name(), law)));
                        case STANDBY ->
                            expansion
                                    .policyIn(draw, (Node.Standby) node)
                                    .map(policy -> new Node.Standby(node.id(), node.name(), inputs, policy));
                        case CONSTANT, GROUP, NOT, XOR, NETWORK -> Optional.empty();
                    };
            touched |= drawn.isPresent();
            made.put(node, drawn.orElseGet(() -> node.withInputs(inputs)));
        }
        return touched ? Optional.of(of(logic.below(made.get(logic.root())), Upkeep.NONE)) : Optional.empty();
    }
}

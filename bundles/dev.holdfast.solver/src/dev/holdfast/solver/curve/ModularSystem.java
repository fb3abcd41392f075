package dev.holdfast.solver.curve;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Cause;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.behaviour.PlannedOutage;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.behaviour.Upkeep;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lifetime;
import dev.holdfast.math.process.Renewal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * A behaviour as a logic over independent items, each with its probability of being down over time. An event gets its law or a
 * curve of its own. A dependent module becomes one item: by its state space if it has one, and otherwise marked for simulation.
 */
public final class ModularSystem {
    /** What a lattice may be out by, as a share of the system's value. */
    private static final double LATTICE_ACCURACY = 1e-3;

    private static final double MOST_INSTANTS_BY_PARTS = 5e6;

    private final Behaviour behaviour;
    private final double interest;
    private final double horizon;
    private final Cancellation cancellation;
    private final Map<Object, Optional<Law>> alike = new HashMap<>();
    private final Map<Object, RuntimeException> obstacles = new HashMap<>();
    private final Map<Node, Node> origins = new HashMap<>();
    private final List<SimulatedCurve> simulated = new ArrayList<>();
    private final Structure structure;
    private final UnavailabilityCurve.Fit fit;
    private final Provenance method;
    /** The laws that may jump. */
    private final Set<Law> uneven = new LinkedHashSet<>();

    /**
     * Solves each part.
     *
     * @param interest the time that is mainly asked for
     * @param horizon the latest that may be
     */
    public ModularSystem(Behaviour behaviour, double interest, double horizon, Cancellation cancellation) {
        this.behaviour = behaviour;
        this.interest = interest;
        this.horizon = horizon;
        this.cancellation = cancellation;
        Set<Node> dependent = DependentModules.of(behaviour);
        structure = behaviour.isPlain() && dependent.isEmpty() ? behaviour.logic() : rebuilt(dependent);
        UnavailabilityCurve.Fit roughest = structure.nodes().stream().anyMatch(Node.Standby.class::isInstance)
                ? UnavailabilityCurve.Fit.NUMERICAL
                : UnavailabilityCurve.Fit.CLOSED;
        boolean chained = false;
        for (Optional<Law> law : alike.values()) {
            if (law.orElse(null) instanceof EventCurve curve) {
                roughest = curve.fit().compareTo(roughest) > 0 ? curve.fit() : roughest;
                chained |= curve instanceof StateSpaceCurve;
            }
        }
        for (Node.Item item : structure.items()) {
            Law law = item.component().lifetime();
            if (!(law instanceof SimulatedCurve || law instanceof Exponential || law instanceof FixedProbability)) {
                uneven.add(law);
            }
        }
        fit = roughest;
        method = chained ? Provenance.MARKOV : Provenance.EXACT;
    }

    /** The structure with no repair and no test. Throws {@link InputException} or {@link LimitException} unless it is all solved. */
    public static ModularSystem withoutRepair(Structure structure, double time, Cancellation cancellation) {
        return new ModularSystem(Behaviour.of(structure, Upkeep.NONE), time, time, cancellation).solved();
    }

    private Structure rebuilt(Set<Node> dependent) {
        Structure logic = behaviour.logic();
        Set<Node> needed = new HashSet<>(List.of(logic.root()));
        for (int i = logic.nodes().size() - 1; i >= 0; i--) {
            Node node = logic.nodes().get(i);
            if (needed.contains(node) && !dependent.contains(node)) {
                needed.addAll(node.inputs());
            }
        }
        Map<Node, Node> made = new HashMap<>();
        for (Node node : logic.nodes()) {
            if (needed.contains(node)) {
                cancellation.check();
                made.put(
                        node,
                        dependent.contains(node) || node instanceof Node.Item
                                ? new Node.Item(
                                        new Component(node.id(), node.name(), lawOf(node, dependent.contains(node))))
                                : node.withInputs(
                                        node.inputs().stream().map(made::get).toList()));
                origins.put(made.get(node), node);
            }
        }
        return new Structure(logic.id(), logic.name(), logic.isFaultTree(), made.get(logic.root()), List.of());
    }

    private Law lawOf(Node node, boolean dependent) {
        if (dependent) {
            SystemGraph graph = new SystemGraph(behaviour.below(node));
            return orSimulated(
                    node,
                    graph.signature(),
                    Optional.empty(),
                    () -> StateSpaceCurve.solve(graph, false, horizon, cancellation));
        }
        Cause cause = behaviour.eventOf((Node.Item) node).cause();
        if (!cause.recovers()) {
            return cause.life();
        }
        Optional<Chance> steady = cause.repair()
                .filter(repair -> cause.tests().isEmpty())
                .map(repair -> new Renewal(cause.life(), repair).steady());
        return orSimulated(node, cause, steady, () -> cause.match(this::curveOf, this::curveOf));
    }

    private Law curveOf(PlannedOutage outage) {
        TestCalendar.requireListable(outage.tests(), horizon);
        return new OutageCurve(outage);
    }

    private Law curveOf(FailureMode mode) {
        if (mode.detection().isEvident()) {
            RenewalCurve curve = new RenewalCurve(mode.life(), mode.repair().orElseThrow(), interest, cancellation);
            if (curve.reaches(horizon)) {
                return curve;
            }
        } else if (mode.life().cv() > 0) {
            ProofTestCurve curve = new ProofTestCurve(mode, cancellation);
            if (curve.reaches(horizon)) {
                return curve;
            }
            throw new LimitException("it is tested too often to be followed so far");
        }
        throw new LimitException("its life is too nearly of fixed duration to be followed through its repairs");
    }

    /** Parts with equal keys behave alike, and share one solution. */
    private Law orSimulated(Node node, Object key, Optional<Chance> steady, Supplier<Law> solution) {
        Optional<Law> solved = alike.computeIfAbsent(key, any -> {
            try {
                return Optional.of(solution.get());
            } catch (InputException | LimitException e) {
                obstacles.put(key, e);
                return Optional.empty();
            }
        });
        if (solved.isPresent()) {
            return solved.get();
        }
        String reason = obstacles.get(key) instanceof LimitException limit
                ? limit.getMessage()
                : "a standby group that is repaired or tested, shares a component or a common cause, has several members running or a life"
                        + " with a jump needs exponential laws";
        InputException refusal = new InputException(
                elementsOfOriginal(node).get(0),
                "it has no exact solution: " + reason + "; the analysis \"assess\" simulates it");
        simulated.add(
                new SimulatedCurve(behaviour.below(node), refusal, steady, interest, simulated::size, cancellation));
        return simulated.get(simulated.size() - 1);
    }

    /** Itself. Throws {@link InputException} that names a part which has no exact solution. */
    public ModularSystem solved() {
        if (!simulated.isEmpty()) {
            throw simulated.get(0).obstacle();
        }
        return this;
    }

    /** What it stands for. */
    public Behaviour behaviour() {
        return behaviour;
    }

    /** The logic over independent items, in which each standby group that remains can be convolved. */
    public Structure structure() {
        return structure;
    }

    /** The parts that have no exact solution. */
    public List<SimulatedCurve> simulated() {
        return simulated;
    }

    /** The node of the behaviour's logic that one of its own stands for. */
    public Node originOf(Node node) {
        return origins.getOrDefault(node, node);
    }

    /** The ids of the model's elements that a node stands for. */
    public List<String> elementsOf(Node node) {
        return elementsOfOriginal(originOf(node));
    }

    private List<String> elementsOfOriginal(Node node) {
        return node instanceof Node.Item leaf ? behaviour.eventOf(leaf).components() : List.of(node.id());
    }

    /** The times before the given one at which a part that is not simulated may jump. */
    public DoubleStream jumps(double until) {
        return uneven.stream().flatMapToDouble(law -> law.jumps(until));
    }

    /** Throws {@link LimitException} if the system has too many parts to be evaluated between every two tests until then. */
    public void requireIntegrable(double until) {
        double instants = behaviour.tests().stream()
                .mapToDouble(tests -> until / tests.interval() * (tests.duration() > 0 ? 2 : 1))
                .sum();
        if (instants * (alike.size() + 1) > MOST_INSTANTS_BY_PARTS) {
            throw new LimitException(
                    "the system has too many parts and tests for its unavailability to be integrated; the analysis \"assess\" simulates it");
        }
    }

    /** The probability of being down in that state over time, fitted between the system's jumps. */
    public UnavailabilityCurve downCurve(Lifetime state, double until, double latest) {
        return new UnavailabilityCurve(time -> state.at(time).failed(), this::jumps, fit, until, latest);
    }

    /** How closely a curve is fitted that need not have all the digits of a formula. */
    public UnavailabilityCurve.Fit numericalFit() {
        return fit == UnavailabilityCurve.Fit.CLOSED ? UnavailabilityCurve.Fit.NUMERICAL : fit;
    }

    /** Exact or Markov, by how the parts that are not simulated were solved. */
    public Provenance method() {
        return method;
    }

    /** That of its values over time. */
    public Provenance provenance() {
        Provenance found = simulated.isEmpty() ? method : Provenance.SIMULATION;
        return fit == UnavailabilityCurve.Fit.LATTICE ? found.within(LATTICE_ACCURACY) : found;
    }
}

package dev.holdfast.solver;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.result.Step;
import dev.holdfast.analysis.result.Table;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.law.Lifetime;
import dev.holdfast.math.law.Share;
import dev.holdfast.solver.curve.EventCurve;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.curve.SimulatedCurve;
import dev.holdfast.solver.curve.UnavailabilityCurve;
import dev.holdfast.solver.diagram.StructureFunction;
import dev.holdfast.solver.diagram.Term;
import dev.holdfast.solver.importance.Basis;
import dev.holdfast.solver.importance.WeakLinks;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a behaviour exactly, module by module: each event and each dependent part gets its probability of being down over time,
 * and decision diagrams join them. Not for use by several threads at once.
 */
public final class DiagramSolver {
    /** Each costs a refined solution of its own. */
    private static final int MOST_REFINED = 200;
    /** Failures before this share of a time are counted from the probability of being down, since a density may be infinite at 0. */
    private static final double START = 1e-12;

    private final ModularSystem system;
    private final StructureFunction function;
    private final double interest;
    private final double horizon;
    private @Nullable UnavailabilityCurve curve;
    private @Nullable Optional<Chance> steady;

    /**
     * The mean number of system failures.
     *
     * @param exact false if the value is only an upper bound, because at some instant one part goes down as another comes up
     */
    public record Failures(double value, boolean exact) {}

    /**
     * Solves what it can. Throws {@link LimitException} if a decision diagram is too large.
     *
     * @param interest the time that is mainly asked for
     * @param horizon the latest that may be
     */
    public DiagramSolver(Behaviour behaviour, double interest, double horizon, Cancellation cancellation) {
        this.interest = interest;
        this.horizon = horizon;
        system = new ModularSystem(behaviour, interest, horizon, cancellation);
        function = StructureFunction.of(system.structure(), cancellation);
    }

    ModularSystem system() {
        return system;
    }

    StructureFunction function() {
        return function;
    }

    /** Whether every part has an exact solution. If not, each value over time throws {@link InputException} that names such a part. */
    public boolean isSolved() {
        return system.simulated().isEmpty();
    }

    /** Itself, if it {@link #isSolved}. */
    public DiagramSolver solved() {
        system.solved();
        return this;
    }

    /** That of its values over time. */
    public Provenance provenance() {
        return system.provenance();
    }

    /** That of its steady state. */
    public Provenance steadyProvenance() {
        return system.method();
    }

    /** The state of the system at a time. Its flow is the rate of failures, if the system is coherent. */
    public Chance at(double time) {
        system.solved();
        return function.lifetime().at(time);
    }

    /** The same, with any numerical solution refined for that one time. */
    public Chance closely(double time) {
        system.solved();
        boolean few = function.sources().stream()
                        .filter(source -> curveOf(source)
                                .filter(each -> each.fit() == UnavailabilityCurve.Fit.LATTICE)
                                .isPresent())
                        .count()
                <= MOST_REFINED;
        return function.evaluate(source -> curveOf(source)
                .filter(any -> few)
                .map(each -> each.closely(time))
                .orElseGet(() -> function.chanceOf(source, time)));
    }

    static Optional<EventCurve> curveOf(Term source) {
        return source instanceof Term.Item item && item.lifetime() instanceof EventCurve own
                ? Optional.of(own)
                : Optional.empty();
    }

    private UnavailabilityCurve curve() {
        if (curve == null) {
            system.solved().requireIntegrable(interest);
            curve = system.downCurve(function.lifetime(), interest, horizon);
        }
        return Objects.requireNonNull(curve);
    }

    /** The probability of being down, from a fit that is quick to ask many times. */
    public double fitted(double time) {
        return Math.min(1, curve().at(time));
    }

    /** The mean time down from 0 until then. */
    public double downtime(double until) {
        return curve().integral(until);
    }

    /** The times before the given one between which the fit is one polynomial. */
    public DoubleStream knots(double until) {
        return curve().knots(until);
    }

    /** The mean number of failures of a coherent system from 0 until then, that instant included. */
    public Failures failures(double until) {
        system.requireIntegrable(until);
        double start = START * until;
        Lifetime state = function.lifetime();
        double count = at(start).failed()
                + flowCurve(state, system.downCurve(state, until, until), until).integral(until);
        boolean series = system.structure().nodes().stream()
                .allMatch(node -> node.inputs().isEmpty() || node instanceof Node.Group group && group.isSeries());
        double doubt = 0;
        for (double instant : system.jumps(Math.nextUp(until))
                .filter(time -> time > start)
                .sorted()
                .distinct()
                .toArray()) {
            Map<Term, EventCurve.Jump> jumps = new HashMap<>();
            function.sources().stream()
                    .filter(Term.Item.class::isInstance)
                    .forEach(source -> jumps.put(
                            source,
                            curveOf(source)
                                    .map(each -> each.jumpAt(instant))
                                    .orElseGet(() -> EventCurve.Jump.of(((Term.Item) source).lifetime(), instant))));
            if (jumps.values().stream().anyMatch(jump -> jump.rise() > 0)) {
                double before = shifted(instant, jumps, jump -> 0);
                double most = shifted(instant, jumps, EventCurve.Jump::rise) - before;
                count += most;
                doubt += series
                        ? 0
                        : most - Math.max(0, shifted(instant, jumps, jump -> jump.rise() - jump.fall()) - before);
            }
        }
        return new Failures(count, doubt <= 1e-9 * count);
    }

    /** The probability of being down, with each part's just before the instant changed by so much. */
    private double shifted(double instant, Map<Term, EventCurve.Jump> jumps, ToDoubleFunction<EventCurve.Jump> change) {
        return function.evaluate(source -> {
                    Chance before = function.chanceOf(source, instant * (1 - EventCurve.MOMENT));
                    double more = change.applyAsDouble(jumps.getOrDefault(source, EventCurve.Jump.NONE));
                    return Chance.balanced(
                            Math.max(0, before.failed() + more), Math.max(0, before.working() - more), 0);
                })
                .failed();
    }

    /** The rate of failures after the very start. It is fitted between the knots of the probability, which show where it peaks. */
    UnavailabilityCurve flowCurve(Lifetime state, UnavailabilityCurve down, double until) {
        double start = START * until;
        return new UnavailabilityCurve(
                time -> time < start ? 0 : Math.max(0, state.at(time).flow()),
                end -> DoubleStream.concat(DoubleStream.of(start), down.knots(end)),
                system.numericalFit(),
                until,
                until);
    }

    /** The state in the long run; empty if a part follows the calendar, is a formula of time, or has no exact solution. */
    public Optional<Chance> steady() {
        if (steady == null) {
            steady = findSteady();
        }
        return Objects.requireNonNull(steady);
    }

    /** The working of its {@link #steady} state, which it must have: that of its parts that are mended, at most so many. */
    public List<Step> steadySteps(int most) {
        return new SteadySteps(system).first(most);
    }

    private Optional<Chance> findSteady() {
        Map<Term, Chance> states = new HashMap<>();
        for (Term source : function.sources()) {
            Optional<Chance> state = steadyOf(source);
            if (state.isEmpty()) {
                return state;
            }
            states.put(source, state.get());
        }
        return Optional.of(function.evaluate(states::get));
    }

    private Optional<Chance> steadyOf(Term source) {
        return source instanceof Term.Item item
                ? EventCurve.steadyOf(item.lifetime())
                : Optional.of(function.chanceOf(source, Roots.FOREVER));
    }

    /** The components, standby groups and common causes that matter most to the mean unavailability, or to that at the end. */
    public List<WeakLink> weakLinks(boolean mean, int most, Cancellation cancellation) {
        return WeakLinks.of(
                mean ? Basis.mean(system, function, interest).thinned() : Basis.at(system, function, interest),
                most,
                cancellation);
    }

    /** Whether the system, once it has worked, can come to be down for good. It must have a steady state. */
    public boolean canFailForGood(Cancellation cancellation) {
        Behaviour behaviour = system.behaviour();
        if (steady().orElseThrow().working() == 0) {
            return true;
        }
        if (behaviour
                        .causes()
                        .noneMatch(cause -> cause.life() instanceof FixedProbability || cause.life() instanceof Share)
                || behaviour.causes().allMatch(cause -> cause.recovers() || cause.life() instanceof FixedProbability)) {
            return false;
        }
        DiagramSolver lasting = new DiagramSolver(
                behaviour.with(event -> event.cause().recovers() ? FailureMode.NEVER : event.cause()),
                interest,
                horizon,
                cancellation);
        return !lasting.isSolved()
                || lasting.steady().orElseThrow().failed() > lasting.at(0).failed() * (1 + 1e-9);
    }

    /** The independent parts that the decision diagrams join, at most so many, with how each is solved and its state at a time. */
    public Table parts(double time, int most) {
        Set<Node> within = new HashSet<>();
        system.structure().nodes().stream()
                .filter(Node.Standby.class::isInstance)
                .forEach(group -> group.inputs()
                        .forEach(member ->
                                within.addAll(system.structure().below(member).nodes())));
        Map<List<Object>, List<String>> rows = new LinkedHashMap<>();
        for (Node node : system.structure().nodes()) {
            if (rows.size() < most && !within.contains(node) && node instanceof Node.Item item) {
                Law law = item.component().lifetime();
                rows.put(
                        List.of(
                                node.name(),
                                law.describe(),
                                law instanceof SimulatedCurve
                                        ? ""
                                        : Chance.of(law, time).failed()),
                        system.elementsOf(node));
            } else if (rows.size() < most && !within.contains(node) && node instanceof Node.Standby) {
                rows.put(
                        List.of(
                                node.name(),
                                "standby, by convolution",
                                function.numberOf(node)
                                        .<Object>map(number -> function.chanceOf(function.term(number), time)
                                                .failed())
                                        .orElse("")),
                        system.elementsOf(node));
            }
        }
        return new Table(
                "parts",
                "Independent parts",
                Stream.of("Part", "Model", "Down at the end")
                        .map(Table.Column::new)
                        .toList(),
                List.copyOf(rows.keySet()),
                List.copyOf(rows.values()));
    }
}

package dev.holdfast.solver;

import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.behaviour.PlannedOutage;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.FixedProbability;
import dev.holdfast.math.law.Lifetime;
import dev.holdfast.math.process.Moments;
import dev.holdfast.solver.curve.ModularSystem;
import dev.holdfast.solver.curve.StateSpaceCurve;
import dev.holdfast.solver.curve.UnavailabilityCurve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The time to the first system failure, with the repairs and tests before it, by the best method that applies. Each independent
 * part in series is solved on its own: by its decision diagram if no repair can help it, else by its state space, else by
 * simulation. The behaviour must have no formula of time.
 */
public final class FirstFailureSolver {
    /** Up to so many tests, R(t) is integrated as it stands. */
    private static final int MOST_TESTS = 500;
    /** The operations that all state spaces together may take, those of one instant's books, and those of a try that fails. */
    private static final double MOST_WORK = 6e9;

    private static final double INSTANT_WORK = 2e4;
    private static final double FAILED_WORK = 2e7;

    private final Behaviour behaviour;
    private final double end;
    private final Effort effort;
    private final Cancellation cancellation;
    private final List<Node> lasting = new ArrayList<>();
    private final List<Node> unsolved = new ArrayList<>();
    private final List<Node> chained = new ArrayList<>();
    private final Map<Object, Optional<StateSpaceCurve>> chains = new HashMap<>();
    private final List<StateSpaceCurve> curves = new ArrayList<>();
    private final Optional<DiagramSolver> diagram;
    /** When the first test begins that stops the system by itself. */
    private double stop = Double.POSITIVE_INFINITY;

    private double work;

    /** Solves what it can, as far as the mission time. */
    public FirstFailureSolver(Behaviour behaviour, double mission, Effort effort, Cancellation cancellation) {
        this.behaviour = behaviour;
        this.effort = effort;
        this.cancellation = cancellation;
        end = behaviour.endOf(mission);
        SeriesFactors.of(behaviour.logic()).forEach(this::sort);
        diagram = solveLasting();
    }

    private void sort(Node factor) {
        cancellation.check();
        Behaviour part = behaviour.below(factor);
        if (factor instanceof Node.Item leaf && part.eventOf(leaf).cause() instanceof PlannedOutage outage) {
            stop = Math.min(stop, TestCalendar.nextStart(outage.schedule(), 0));
        } else if (factor instanceof Node.Item
                || neverRecovers(part)
                        && (!hasStandby(part)
                                || new ModularSystem(part, end, end, cancellation)
                                        .simulated()
                                        .isEmpty())) {
            lasting.add(factor);
        } else {
            Optional<StateSpaceCurve> curve = chainOf(part, end, chains);
            curve.ifPresent(curves::add);
            (curve.isPresent() ? chained : unsolved).add(factor);
        }
    }

    private static boolean hasStandby(Behaviour part) {
        return part.logic().nodes().stream().anyMatch(Node.Standby.class::isInstance);
    }

    private static boolean neverRecovers(Behaviour part) {
        return !part.isTended()
                && (part.logic().isCoherent()
                        || !hasStandby(part)
                                && part.causes().allMatch(cause -> cause.life() instanceof FixedProbability));
    }

    private Optional<StateSpaceCurve> chainOf(
            Behaviour part, double horizon, Map<Object, Optional<StateSpaceCurve>> known) {
        SystemGraph graph = new SystemGraph(part);
        return known.computeIfAbsent(graph.signature(), key -> {
            Optional<StateSpaceCurve> curve = work > MOST_WORK
                    ? Optional.empty()
                    : Attempt.of(() -> StateSpaceCurve.solve(graph, true, horizon, cancellation));
            work += curve.map(each -> each.work(horizon)
                            + INSTANT_WORK * each.space().calendar().size())
                    .orElse(FAILED_WORK);
            return curve;
        });
    }

    private Optional<DiagramSolver> solveLasting() {
        if (lasting.isEmpty()) {
            return Optional.empty();
        }
        Behaviour part = inSeries(lasting);
        Optional<DiagramSolver> solver = Attempt.of(() -> new DiagramSolver(
                        part.isPlain()
                                ? part
                                : part.with(event ->
                                        FailureMode.lasting(event.cause().life())),
                        end,
                        end,
                        cancellation)
                .solved());
        if (solver.isEmpty()) {
            unsolved.addAll(lasting);
        }
        return solver;
    }

    private Behaviour inSeries(List<Node> factors) {
        return behaviour.below(SeriesFactors.inSeries(behaviour.logic(), factors));
    }

    private Chance solvedAt(double time, List<StateSpaceCurve> with) {
        if (time >= stop) {
            return Chance.DOWN;
        }
        Chance all = diagram.map(solver -> solver.at(time)).orElse(Chance.UP);
        Map<StateSpaceCurve, Chance> alike = new HashMap<>();
        for (StateSpaceCurve curve : with) {
            all = all.inSeries(alike.computeIfAbsent(curve, each -> each.at(time)));
        }
        return all;
    }

    private Provenance provenance() {
        return curves.isEmpty() ? diagram.map(DiagramSolver::provenance).orElse(Provenance.EXACT) : Provenance.MARKOV;
    }

    /** F and R up to the mission time; empty if a part must be simulated. */
    public Optional<Lifetime> curve() {
        return unsolved.isEmpty() ? Optional.of(time -> solvedAt(Math.min(time, end), curves)) : Optional.empty();
    }

    /**
     * The probability of a system failure within the mission, and of none.
     *
     * @param unreliability the best value first, and then any that another method adds to it
     * @param reliability the same, for the complement
     */
    public record Mission(List<Solution> unreliability, List<Solution> reliability) {}

    /** Solves for the mission. Throws {@link LimitException} if it needs a simulation, and a mission is too long for that. */
    public Mission mission() {
        Chance solved = solvedAt(end, curves);
        if (unsolved.isEmpty() || solved.working() == 0) {
            return exactly(solved);
        }
        Behaviour rest = inSeries(unsolved);
        Optional<Chance> atStart = end > 0
                ? Optional.empty()
                : Attempt.of(() -> solved.inSeries(new DiagramSolver(rest, 0, 0, cancellation).at(0)));
        if (atStart.isPresent()) {
            return exactly(atStart.get());
        }
        DoubleUnaryOperator joined = failed -> solved.failed() + solved.working() * failed;
        Estimate estimate =
                new Simulator(rest, effort, cancellation).unreliability(end).map(joined);
        // No failure is likelier than the mean number of failures.
        Optional<DiagramSolver> counter = rest.logic().isCoherent() && rest.isTended() && end > 0
                ? Attempt.of(() -> new DiagramSolver(rest, end, end, cancellation).solved())
                : Optional.empty();
        OptionalDouble upper = counter
                .flatMap(solver -> Attempt.of(() -> solver.failures(end).value()))
                .stream()
                .mapToDouble(Double::doubleValue)
                .filter(count -> count < 0.5)
                .map(joined)
                .findFirst();
        List<Solution> failed = Solution.withBound(
                estimate,
                upper,
                counter.map(solver -> solver.provenance().accuracy()).orElse(0.0));
        return new Mission(failed, failed.stream().map(Solution::complement).toList());
    }

    private Mission exactly(Chance chance) {
        return new Mission(
                List.of(new Solution(provenance(), chance.failed())),
                List.of(new Solution(provenance(), chance.working())));
    }

    /** The mean time to the first system failure: the best value first, and then any that another method adds. None if it is infinite. */
    public List<Solution> meanLife() {
        if (MeanLife.mayNeverFail(behaviour)) {
            return List.of();
        }
        Optional<List<Solution>> exact = (unsolved.isEmpty()
                        ? Attempt.of(this::integrated)
                        : Optional.<OptionalDouble>empty())
                .map(mean -> solutions(provenance(), mean))
                .or(() -> Attempt.of(
                        () -> solutions(Provenance.MARKOV, StateSpaceSolver.meanLife(behaviour, cancellation))));
        return exact.orElseGet(() -> MeanLife.simulated(behaviour, end, effort, cancellation));
    }

    private static List<Solution> solutions(Provenance provenance, OptionalDouble mean) {
        return mean.stream().mapToObj(value -> new Solution(provenance, value)).toList();
    }

    /** ∫R of the product. Throws {@link LimitException} if R follows the calendar for too long. */
    private OptionalDouble integrated() {
        Optional<Double> rate = diagram.flatMap(solver -> solver.function().constantRate());
        if (rate.isPresent() && curves.isEmpty() && Double.isInfinite(stop)) {
            return OptionalDouble.of(1 / rate.get());
        }
        List<Component.TestSchedule> tests =
                chained.isEmpty() ? List.of() : inSeries(chained).tests();
        if (tests.isEmpty() && Double.isInfinite(stop)) {
            return Moments.of(time -> solvedAt(time, curves), end > 0 ? end : 1).stream()
                    .mapToDouble(Moments::mean)
                    .findFirst();
        }
        double horizon = Math.min(
                stop,
                MOST_TESTS
                        / tests.stream()
                                .mapToDouble(each -> 1 / each.interval())
                                .sum());
        Map<Object, Optional<StateSpaceCurve>> known = new HashMap<>();
        List<StateSpaceCurve> longer = chained.stream()
                .map(factor -> chainOf(behaviour.below(factor), horizon, known)
                        .orElseThrow(() -> new LimitException("a state space is too large")))
                .toList();
        if (solvedAt(horizon, longer).working() > 1e-12) {
            throw new LimitException("the system outlives too many tests");
        }
        return OptionalDouble.of(
                horizon == 0
                        ? 0
                        : new UnavailabilityCurve(
                                        time -> solvedAt(time, longer).working(),
                                        until -> DoubleStream.concat(
                                                longer.stream().flatMapToDouble(curve -> curve.jumps(until)),
                                                diagram.stream()
                                                        .flatMapToDouble(solver ->
                                                                solver.system().jumps(until))),
                                        UnavailabilityCurve.Fit.NUMERICAL,
                                        horizon,
                                        horizon)
                                .integral(horizon));
    }
}

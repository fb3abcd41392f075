package dev.holdfast.solver.curve;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.markov.Propagator;
import dev.holdfast.math.markov.Transient;
import dev.holdfast.solver.states.StateSpace;
import dev.holdfast.solver.states.StateSpaceGenerator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The state over time of a system that has a state space. Not for use by several threads at once. */
public final class StateSpaceCurve implements EventCurve {
    private static final int MOST_STATES = 5000;
    private static final double MOST_WORK = 4e9;
    /** About how many times a fit asks for a value between two instants of the calendar. */
    private static final int SAMPLES = 100;

    private final StateSpace space;
    private final Propagator propagator;
    private final Cancellation cancellation;
    /** Down, up, and the rate of failures. */
    private final List<double[]> gauges;
    /** The distribution at the start, just after each instant of the calendar so far, and at the start of each further stretch. */
    private final NavigableMap<Double, double[]> instants = new TreeMap<>();
    /** By their starts. */
    private final Map<Double, Propagator.Stretch> stretches = new HashMap<>();

    /** From its initial distribution. */
    public StateSpaceCurve(StateSpace space, Cancellation cancellation) {
        this(space, new Propagator(space.chain(), cancellation), cancellation, 0, space.initial());
    }

    private StateSpaceCurve(
            StateSpace space, Propagator propagator, Cancellation cancellation, double start, double[] distribution) {
        this.space = space;
        this.propagator = propagator;
        this.cancellation = cancellation;
        gauges = List.of(
                space.gauge(state -> space.down().get(state) ? 1 : 0),
                space.gauge(state -> space.down().get(state) ? 0 : 1),
                space.gauge(space::failureRate));
        instants.put(start, distribution);
    }

    /**
     * That of a behaviour, as far as the horizon. Throws {@link InputException} if it is not exponential, and {@link
     * LimitException} if it is too large to follow in good time.
     */
    public static StateSpaceCurve solve(
            SystemGraph graph, boolean untilFailure, double horizon, Cancellation cancellation) {
        StateSpace space = new StateSpaceGenerator(
                        graph, new StateSpaceGenerator.Scope(untilFailure, horizon * (1 + 1e-9), MOST_STATES))
                .generate(cancellation);
        StateSpaceCurve curve = new StateSpaceCurve(space, cancellation);
        if (curve.work(horizon) > MOST_WORK) {
            throw new LimitException("its " + space.size() + " states are too many to follow over so long a time");
        }
        return curve;
    }

    /** About how many operations it takes to follow it so far. */
    public double work(double horizon) {
        int count = space.calendar().size() + 1;
        return count * Math.min(SAMPLES * propagator.work(horizon / count), propagator.sparseWork(horizon / count));
    }

    /** Its states. */
    public StateSpace space() {
        return space;
    }

    /** The same system, with that distribution at that time. */
    public StateSpaceCurve from(double start, double[] distribution) {
        return new StateSpaceCurve(space, propagator, cancellation, start, distribution);
    }

    /** Each state's probability at a time, after whatever happens at it. */
    public double[] distribution(double time) {
        double start = startOf(time);
        return propagator.advance(instants.get(start), time - start);
    }

    /** The same, for a curve that is asked just once: nothing on the way is kept. */
    public double[] carried(double time) {
        double since = instants.lastKey();
        double[] now = instants.get(since);
        for (Map.Entry<Double, TestCalendar.Change> instant :
                space.calendar().subMap(since, false, time, true).entrySet()) {
            now = space.after(instant.getValue(), propagator.advance(now, instant.getKey() - since));
            since = instant.getKey();
        }
        return propagator.advance(now, time - since);
    }

    private double nextInstant(double time) {
        return Objects.requireNonNullElse(space.calendar().higherKey(time), Double.POSITIVE_INFINITY);
    }

    /** Whether the time until the next instant is so long that each value is better found by powers of the matrix. */
    private boolean isLeap(double start) {
        double gap = Math.min(nextInstant(start) - start, Roots.FOREVER);
        return SAMPLES * propagator.work(gap) < propagator.sparseWork(gap);
    }

    private double endOf(double start) {
        return isLeap(start) ? nextInstant(start) : Math.min(nextInstant(start), start + propagator.longestStretch());
    }

    private Propagator.Stretch stretch(double start) {
        return stretches.computeIfAbsent(
                start,
                key -> propagator.read(instants.get(start), Math.min(endOf(start) - start, Roots.FOREVER), gauges));
    }

    /** The distribution just before the end of the stretch. */
    private double[] lastOf(double start) {
        return isLeap(start)
                ? propagator.advance(instants.get(start), endOf(start) - start)
                : stretch(start).end();
    }

    /** The start of the stretch in which the time lies. All before it are followed first. */
    private double startOf(double time) {
        double last = instants.lastKey();
        if (time < last) {
            return instants.floorKey(time);
        }
        for (double end = endOf(last); end <= time; end = endOf(last)) {
            propagator.requireInReach(Math.min(time, nextInstant(last)) - last);
            TestCalendar.Change change = space.calendar().get(end);
            instants.put(end, change == null ? lastOf(last) : space.after(change, lastOf(last)));
            last = end;
        }
        return last;
    }

    @Override
    public Chance at(double time) {
        double start = startOf(time);
        return chanceOf(
                isLeap(start)
                        ? Transient.read(gauges, distribution(time))
                        : stretch(start).readings().apply(time - start));
    }

    private static Chance chanceOf(double[] readings) {
        return Chance.balanced(readings[0], readings[1], readings[2]);
    }

    @Override
    public Optional<Chance> steady() {
        return space.periodic()
                ? Optional.empty()
                : Optional.of(chanceOf(Transient.read(gauges, space.steady(cancellation))));
    }

    @Override
    public DoubleStream jumps(double until) {
        return space.calendar().headMap(until).keySet().stream().mapToDouble(Double::doubleValue);
    }

    @Override
    public Jump jumpAt(double time) {
        TestCalendar.Change change = space.calendar().get(time);
        if (change == null) {
            return Jump.NONE;
        }
        double[] before = lastOf(startOf(Math.nextDown(time)));
        double[] upBefore =
                space.after(change, space.gauge(state -> space.down().get(state) ? 0 : before[state]));
        double[] downBefore =
                space.after(change, space.gauge(state -> space.down().get(state) ? before[state] : 0));
        return new Jump(
                space.down().stream().mapToDouble(state -> upBefore[state]).sum(),
                IntStream.range(0, before.length)
                        .filter(state -> !space.down().get(state))
                        .mapToDouble(state -> downBefore[state])
                        .sum());
    }

    @Override
    public UnavailabilityCurve.Fit fit() {
        return UnavailabilityCurve.Fit.NUMERICAL;
    }

    /** A reading of it, fitted until then. */
    public UnavailabilityCurve fitted(DoubleUnaryOperator reading, double until) {
        return new UnavailabilityCurve(reading, this::jumps, fit(), until, until);
    }

    @Override
    public String describe() {
        return "a state space of " + space.size() + " states";
    }
}

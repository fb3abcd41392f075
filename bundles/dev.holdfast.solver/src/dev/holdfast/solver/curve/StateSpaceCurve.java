package dev.holdfast.solver.curve;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.markov.Propagator;
import dev.holdfast.solver.states.StateSpace;
import dev.holdfast.solver.states.StateSpaceGenerator;
import java.util.Map;
import java.util.NavigableMap;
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
    private static final int SAMPLES = 200;

    private static final int MOST_KEPT_NUMBERS = 4_000_000;

    private final StateSpace space;
    private final Propagator propagator;
    private final Cancellation cancellation;
    private final double[] failureRates;
    /** The distribution at the start, and just after each instant of the calendar so far. */
    private final NavigableMap<Double, double[]> instants = new TreeMap<>();
    /** Other times that were asked for. A large chain is carried on from the nearest. */
    private final NavigableMap<Double, double[]> recent = new TreeMap<>();

    /** From its initial distribution. */
    public StateSpaceCurve(StateSpace space, Cancellation cancellation) {
        this(space, new Propagator(space.chain(), cancellation), cancellation, 0, space.initial());
    }

    private StateSpaceCurve(
            StateSpace space, Propagator propagator, Cancellation cancellation, double start, double[] distribution) {
        this.space = space;
        this.propagator = propagator;
        this.cancellation = cancellation;
        failureRates = space.gauge(space::failureRate);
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
        int stretches = space.calendar().size() + 1;
        double stretch = horizon / stretches;
        if (stretches
                        * (SAMPLES * curve.propagator.work(0)
                                + Math.min(
                                        SAMPLES * curve.propagator.work(stretch / 10),
                                        8 * curve.propagator.sparseWork(stretch)))
                > MOST_WORK) {
            throw new LimitException("its " + space.size() + " states are too many to follow over so long a time");
        }
        return curve;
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
        if (time > instants.lastKey()) {
            space.calendar()
                    .subMap(instants.lastKey(), false, time, true)
                    .forEach((instant, change) -> instants.put(instant, space.after(change, before(instant))));
        }
        return carried(instants.floorEntry(time), time);
    }

    private double[] before(double instant) {
        Map.Entry<Double, double[]> last = instants.lowerEntry(instant);
        return propagator.advance(last.getValue(), instant - last.getKey());
    }

    private double[] carried(Map.Entry<Double, double[]> instant, double time) {
        Map.Entry<Double, double[]> near = recent.floorEntry(time);
        Map.Entry<Double, double[]> from = near != null && near.getKey() > instant.getKey() ? near : instant;
        double[] now = propagator.advance(from.getValue(), time - from.getKey());
        if (recent.size() * (now.length + 16) > MOST_KEPT_NUMBERS) {
            recent.clear();
        }
        recent.put(time, now);
        return now;
    }

    private Chance read(double[] distribution) {
        double failed = 0;
        double working = 0;
        double flow = 0;
        for (int state = 0; state < distribution.length; state++) {
            failed += space.down().get(state) ? distribution[state] : 0;
            working += space.down().get(state) ? 0 : distribution[state];
            flow += distribution[state] * failureRates[state];
        }
        return Chance.balanced(failed, working, flow);
    }

    @Override
    public Chance at(double time) {
        return read(distribution(time));
    }

    @Override
    public Optional<Chance> steady() {
        return space.periodic() ? Optional.empty() : Optional.of(read(space.steady(cancellation)));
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
        distribution(time);
        double[] before = before(time);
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

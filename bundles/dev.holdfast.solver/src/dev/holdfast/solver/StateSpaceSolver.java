package dev.holdfast.solver;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.dynamics.SystemGraph;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.StateGraph;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.math.law.Chance;
import dev.holdfast.math.markov.Chain;
import dev.holdfast.math.markov.LongRun;
import dev.holdfast.solver.curve.StateSpaceCurve;
import dev.holdfast.solver.curve.UnavailabilityCurve;
import dev.holdfast.solver.states.StateSpace;
import dev.holdfast.solver.states.StateSpaceGenerator;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Solves a drawn state graph, or the state space of a whole behaviour whose lives and repairs are exponential, tests included. */
public final class StateSpaceSolver {
    private static final int MOST_STATES = 20_000;
    private static final int MOST_PERIODIC_STATES = 1500;
    private static final double MOST_WORK = 6e9;
    private static final int MOST_TESTS_IN_PERIOD = 120;

    private final StateSpace space;
    private final StateSpaceCurve curve;
    private final Cancellation cancellation;

    private StateSpaceSolver(StateSpace space, Cancellation cancellation) {
        this.space = space;
        this.cancellation = cancellation;
        curve = new StateSpaceCurve(space, cancellation);
    }

    /** For a drawn graph. With {@code untilFailure}, a down state is never left. */
    public static StateSpaceSolver of(StateGraph graph, boolean untilFailure, Cancellation cancellation) {
        return new StateSpaceSolver(
                untilFailure ? StateSpace.of(graph).untilFailure() : StateSpace.of(graph), cancellation);
    }

    /**
     * For a behaviour, as far as the horizon. Throws {@link InputException} if it is not exponential, and {@link LimitException}
     * if it is too large.
     */
    public static StateSpaceSolver of(
            Behaviour behaviour, boolean untilFailure, double horizon, Cancellation cancellation) {
        return new StateSpaceSolver(
                StateSpaceCurve.solve(new SystemGraph(behaviour), untilFailure, horizon, cancellation)
                        .space(),
                cancellation);
    }

    /** The number of states. */
    public int states() {
        return space.size();
    }

    /** The state of the system at a time. */
    public Chance at(double time) {
        return curve.at(time);
    }

    /** The mean time down until then. */
    public double downtime(double until) {
        return curve.fitted(time -> at(time).failed(), until).integral(until);
    }

    /** The mean number of system failures until then. */
    public double failures(double until) {
        double atInstants = space.calendar().headMap(until).keySet().stream()
                .mapToDouble(time -> curve.jumpAt(time).rise())
                .sum();
        return at(0).failed()
                + atInstants
                + curve.fitted(time -> at(time).flow(), until).integral(until);
    }

    /** The mean time to the first failure of a drawn graph; empty if it may never come. */
    public static OptionalDouble meanLife(StateGraph graph, Cancellation cancellation) {
        StateSpace space = StateSpace.of(graph).untilFailure();
        return sum(stays(space, space.chain(), space.initial(), cancellation));
    }

    /** The same for a behaviour. It throws as {@link #of} does, also if the tests do not repeat soon. */
    public static OptionalDouble meanLife(Behaviour behaviour, Cancellation cancellation) {
        List<Component.TestSchedule> tests = behaviour.tests();
        SystemGraph graph = new SystemGraph(behaviour);
        if (tests.isEmpty()) {
            StateSpace space = new StateSpaceGenerator(graph, new StateSpaceGenerator.Scope(true, 0, MOST_STATES))
                    .generate(cancellation);
            return sum(stays(space, space.chain(), space.initial(), cancellation));
        }
        double period = TestCalendar.period(tests, MOST_TESTS_IN_PERIOD)
                .orElseThrow(() -> new LimitException("the tests do not repeat soon"));
        // Just after an instant from which on all tests have begun.
        double start = (tests.stream()
                                .mapToDouble(Component.TestSchedule::offset)
                                .max()
                                .orElseThrow()
                        + period)
                * (1 + 100 * TestCalendar.ROUNDING);
        return new StateSpaceSolver(
                        new StateSpaceGenerator(
                                        graph,
                                        new StateSpaceGenerator.Scope(true, start + period, MOST_PERIODIC_STATES))
                                .generate(cancellation),
                        cancellation)
                .periodicLife(start, period);
    }

    /**
     * From the start on, the states at whole periods form a chain of discrete time. Its mean numbers of visits are the mean stays
     * of the chain that has its probabilities as rates, and each visit adds the time up within one period.
     */
    private OptionalDouble periodicLife(double start, double period) {
        if (curve.work(start + period) * period / (start + period) * space.size() > MOST_WORK) {
            throw new LimitException("the state space is too large to follow each state through a period of the tests");
        }
        Chain.Builder periods = new Chain.Builder();
        double[] first = curve.distribution(start);
        BitSet met = new BitSet();
        IntStream.range(0, first.length).filter(state -> first[state] > 0).forEach(met::set);
        BitSet done = new BitSet();
        for (int state = met.nextSetBit(0); state >= 0; state = met.nextSetBit(0)) {
            double[] one = new double[first.length];
            one[state] = 1;
            double[] later = curve.from(start, one).carried(start + period);
            for (int target = 0; target < later.length; target++) {
                periods.add(state, target, later[target]);
                met.set(target, met.get(target) || later[target] > 0);
            }
            done.set(state);
            met.andNot(done);
        }
        Optional<double[]> visits = stays(space, periods.build(first.length), first, cancellation);
        double count = sum(visits).orElse(Double.NaN);
        if (Double.isNaN(count)) {
            return OptionalDouble.empty();
        }
        double before = curve.fitted(time -> at(time).working(), start).integral(start);
        if (count == 0) {
            return OptionalDouble.of(before);
        }
        StateSpaceCurve typical = curve.from(
                start,
                DoubleStream.of(visits.orElseThrow()).map(each -> each / count).toArray());
        double inPeriod = new UnavailabilityCurve(
                        time -> typical.at(start + time).working(),
                        until -> typical.jumps(start + until)
                                .map(jump -> jump - start)
                                .filter(jump -> jump > 0),
                        UnavailabilityCurve.Fit.NUMERICAL,
                        period,
                        period)
                .integral(period);
        return OptionalDouble.of(before + count * inPeriod);
    }

    private static OptionalDouble sum(Optional<double[]> stays) {
        return stays.stream()
                .mapToDouble(each -> DoubleStream.of(each).sum())
                .filter(sum -> sum < Roots.FOREVER)
                .findFirst();
    }

    /** The mean time in each state before a down one is reached; empty if that may never happen. */
    private static Optional<double[]> stays(StateSpace space, Chain chain, double[] start, Cancellation cancellation) {
        BitSet entered = new BitSet();
        IntStream.range(0, chain.start(chain.size())).map(chain::target).forEach(entered::set);
        int[] up = IntStream.range(0, start.length)
                .filter(state -> !space.down().get(state) && (start[state] > 0 || entered.get(state)))
                .toArray();
        double mass = IntStream.of(up).mapToDouble(state -> start[state]).sum();
        double[] stays = new double[start.length];
        if (mass == 0) {
            return Optional.of(stays);
        }
        Chain alive = chain.among(up, any -> up.length).build(up.length + 1);
        if (!LongRun.endsInLast(alive)) {
            return Optional.empty();
        }
        double[] found = LongRun.stays(
                alive,
                IntStream.of(up).mapToDouble(state -> start[state] / mass).toArray(),
                cancellation);
        IntStream.range(0, up.length).forEach(i -> stays[up[i]] = mass * found[i]);
        return Optional.of(stays);
    }

    /** The mean time until then in one of the states, which for a drawn graph are numbered as {@link #stateNumbers} says. */
    public double timeIn(int state, double until) {
        return curve.fitted(time -> curve.distribution(time)[state], until).integral(until);
    }

    /** For each state that a drawn graph can reach, in the solver's order, its index in the drawing. */
    public static int[] stateNumbers(StateGraph graph) {
        return StateSpace.reachable(graph);
    }
}

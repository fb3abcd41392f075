package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.behaviour.Behaviour;
import dev.holdfast.analysis.behaviour.Cause;
import dev.holdfast.analysis.behaviour.Event;
import dev.holdfast.analysis.behaviour.FailureMode;
import dev.holdfast.analysis.behaviour.TestCalendar;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.analysis.system.Component;
import dev.holdfast.analysis.system.Node;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.law.Exponential;
import dev.holdfast.solver.DiagramSolver;
import dev.holdfast.solver.Effort;
import dev.holdfast.solver.Estimate;
import dev.holdfast.solver.HybridSolver;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A system, or a pair of them half a cycle apart, that is on duty for an interval and then down for maintenance. */
public final class Cycle {
    /** Exact for the product of two panels. */
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(25, 0, 1);

    private static final double LONGEST_INTERVAL = 1000 * 8760;
    /** How many tests are followed in the search for intervals: at a constant rate, at any other, and for two systems. */
    private static final int MOST_TESTS = 1000;

    private static final int MOST_AGEING_TESTS = 100;
    private static final int MOST_DUPLICATED_TESTS = 50;
    private static final int FIRST_INSTANTS = 6;

    /** Short enough to follow each change of an option. */
    private static final Effort BRIEF = new Effort(1, 0.01, 1_000_000);

    private final Behaviour behaviour;
    private final DiagramSolver course;
    private final Plan plan;
    private final double horizon;
    private final Cancellation cancellation;
    private final List<Component.TestSchedule> tests;
    /** Whether it has no negation and no formula of time. */
    private final boolean bestWhenNew;

    /**
     * How a system is tended.
     *
     * @param maintenance the time that one takes
     * @param duplicated whether there are two systems, maintained in turn
     */
    public record Plan(double interval, double maintenance, boolean duplicated, Repairs repairs) {}

    /** It is solved as far as it can be in good time. Throws {@link InputException} for an evident failure that has no repair. */
    public static Cycle of(Structure structure, Plan plan, Cancellation cancellation) {
        for (Node.Item item : structure.items()) {
            if (FailureMode.canBeMended(item.component().lifetime())) {
                plan.repairs().meanFor(item.component());
            }
        }
        Behaviour behaviour = Behaviour.of(structure, plan.repairs().upkeep());
        double horizon = Math.max(
                4 * plan.interval(),
                behaviour
                        .causes()
                        .mapToDouble(cause -> reach(cause, plan))
                        .min()
                        .orElse(LONGEST_INTERVAL));
        Cycle cycle = new Cycle(behaviour, plan, horizon, cancellation);
        while (!cycle.isSolved() && horizon > plan.interval()) {
            horizon = Math.max(plan.interval(), horizon / 8);
            cycle = new Cycle(behaviour, plan, horizon, cancellation);
        }
        return cycle;
    }

    private static double reach(Cause cause, Plan plan) {
        double reach = cause.life().isLifetime() ? LONGEST_INTERVAL : 0;
        int tests = plan.duplicated()
                ? MOST_DUPLICATED_TESTS
                : cause.life() instanceof Exponential ? MOST_TESTS : MOST_AGEING_TESTS;
        for (Component.TestSchedule schedule : cause.tests()) {
            reach = Math.min(reach, schedule.interval() * tests / cause.tests().size());
        }
        return reach;
    }

    private Cycle(Behaviour behaviour, Plan plan, double horizon, Cancellation cancellation) {
        this.behaviour = behaviour;
        this.plan = plan;
        this.horizon = horizon;
        this.cancellation = cancellation;
        tests = behaviour.tests();
        boolean lives = behaviour.logic().isCoherent();
        for (Node.Item leaf : behaviour.logic().items()) {
            lives &= leaf.component().lifetime().isLifetime();
        }
        bestWhenNew = lives;
        course = new DiagramSolver(behaviour, plan.interval(), horizon, cancellation);
    }

    /** Whether it has an exact solution. If not, only {@link #simulated} may be asked. */
    public boolean isSolved() {
        return course.isSolved();
    }

    /** That of its values. */
    public Provenance provenance() {
        return course.provenance();
    }

    /** K at the planned interval; with no width if it is solved exactly. */
    public Estimate simulated() {
        if (isSolved()) {
            double exact = unavailability(plan.interval());
            return new Estimate(exact, exact, exact);
        }
        return SimulatedCycle.of(
                behaviour,
                plan,
                Effort.USUAL,
                () -> HybridSolver.estimate(course, plan.interval(), cancellation),
                cancellation);
    }

    /** K at the planned interval, by a short simulation of the whole system that owes nothing to the exact solution. */
    public Estimate crossCheck() {
        if (behaviour.causes().anyMatch(cause -> !cause.life().isLifetime())) {
            throw new InputException("a formula of time cannot be simulated");
        }
        return SimulatedCycle.of(
                behaviour,
                plan,
                BRIEF,
                () -> HybridSolver.whole(behaviour, plan.interval()).run(BRIEF, cancellation),
                cancellation);
    }

    /** The longest interval that is searched. */
    public double horizon() {
        return horizon;
    }

    /** Whether it has about four digits, and not ten. */
    public boolean isNumerical() {
        return provenance().accuracy() > 0;
    }

    /** Whether K is least at the very shortest interval: the system is at its best when new, and maintenance takes no time. */
    public boolean gainsByAnyShortening() {
        return plan.maintenance() == 0 && bestWhenNew && course.fitted(plan.interval() * Math.E / 3) > course.fitted(0);
    }

    /** The intervals up to the given one at which K may peak or turn, where tests or ageing make it uneven. */
    public DoubleStream turns(double until) {
        if (tests.isEmpty() && !isNumerical() && bestWhenNew) {
            return DoubleStream.empty();
        }
        if (!plan.duplicated()) {
            double[] knots = course.knots(until).toArray();
            return IntStream.range(0, 4 * knots.length)
                    .mapToDouble(i -> knots[i / 4] - (knots[i / 4] - (i < 4 ? 0 : knots[i / 4 - 1])) * (i % 4) / 4);
        }
        // The two systems' tests coincide where half a cycle is the time between two instants of the calendar.
        Set<Double> instants = TestCalendar.changes(tests, until).keySet();
        return DoubleStream.concat(
                        instants.stream().mapToDouble(Double::doubleValue),
                        Stream.concat(Stream.of(0.0), instants.stream().limit(FIRST_INSTANTS))
                                .flatMapToDouble(first -> instants.stream()
                                        .mapToDouble(other -> (float) (2 * (other - first) - plan.maintenance()))))
                .distinct();
    }

    /** K, the mean probability of being down over a cycle with that interval. */
    public double unavailability(double interval) {
        return Math.min(1, (downOnDuty(interval) + downInMaintenance(interval)) / (interval + plan.maintenance()));
    }

    /** K by its causes. Whatever hidden failures would not cause alone counts as evident. */
    public Terms terms(double interval) {
        double cycle = interval + plan.maintenance();
        double all = downOnDuty(interval);
        double hidden = Math.min(
                all,
                new Cycle(behaviour.with(Cycle::ifHidden), plan, Math.max(interval, plan.interval()), cancellation)
                        .downOnDuty(interval));
        return new Terms(
                hidden / cycle,
                all - hidden < 1e-9 * all ? 0 : (all - hidden) / cycle,
                downInMaintenance(interval) / cycle);
    }

    private static Cause ifHidden(Event event) {
        return event.cause()
                .match(mode -> mode.detection().isEvident() ? FailureMode.NEVER : mode, outage -> FailureMode.NEVER);
    }

    /** The mean time down in a cycle while no maintenance goes on. */
    public double downOnDuty(double interval) {
        if (!plan.duplicated()) {
            return course.downtime(interval);
        }
        double half = (interval + plan.maintenance()) / 2;
        double end = interval - half;
        double[] knots = DoubleStream.concat(
                        course.knots(interval).flatMap(knot -> DoubleStream.of(knot, knot - half)),
                        DoubleStream.of(0, end))
                .filter(knot -> knot >= 0 && knot <= end)
                .sorted()
                .toArray();
        double sum = 0;
        for (int i = 1; i < knots.length; i++) {
            double from = knots[i - 1];
            double width = knots[i] - from;
            sum += width
                    * GAUSS.integrate(
                            share -> course.fitted(from + share * width) * course.fitted(from + share * width + half));
        }
        return 2 * sum;
    }

    /** The mean time down in a cycle during maintenance. */
    public double downInMaintenance(double interval) {
        if (!plan.duplicated()) {
            return plan.maintenance();
        }
        double half = (interval + plan.maintenance()) / 2;
        return interval >= half
                ? 2 * Math.max(0, course.downtime(half) - course.downtime(interval - half))
                : 2 * (course.downtime(interval) + half - interval);
    }

    /** The probability of being down at a time of the planned cycle, which starts with the first system's duty. */
    public double at(double time) {
        double cycle = plan.interval() + plan.maintenance();
        return one(time) * (plan.duplicated() ? one((time + cycle / 2) % cycle) : 1);
    }

    private double one(double time) {
        return time > plan.interval() ? 1 : course.fitted(time);
    }

    /** The times within the planned interval at which the probability may jump or bend. */
    public DoubleStream knots() {
        double half = (plan.interval() + plan.maintenance()) / 2;
        DoubleStream own = DoubleStream.concat(course.knots(plan.interval()), DoubleStream.of(0, plan.interval()));
        return plan.duplicated() ? own.flatMap(knot -> DoubleStream.of(knot, (knot + half) % (2 * half))) : own;
    }

    /** K of a single system by the trapezoid rule, as tools that walk through time in steps find it. */
    public double stepped(double step) {
        double sum = 0;
        // A step that falls on a test takes the value before it.
        double early = Math.min(behaviour.endOf(1), 1 - 1e-13);
        double before = course.at(0).failed();
        for (long count = 0; count * step < plan.interval(); count++) {
            double end = Math.min(plan.interval(), (count + 1) * step);
            double now = course.at(end * early).failed();
            sum += (before + now) / 2 * (end - count * step);
            before = now;
        }
        return (sum + plan.maintenance()) / (plan.interval() + plan.maintenance());
    }
}

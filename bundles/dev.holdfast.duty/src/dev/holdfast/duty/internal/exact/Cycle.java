package dev.holdfast.duty.internal.exact;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.system.Structure;
import dev.holdfast.math.Cancellation;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A system, or a pair of them half a cycle apart, that is on duty for an interval and then down for maintenance. */
public final class Cycle {
    /** Exact for the product of two panels. */
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(25, 0, 1);

    private final Behaviour behaviour;
    private final Course course;
    private final Supplier<Cycle> hiddenOnly;
    private final Plan plan;

    /**
     * How a system is tended.
     *
     * @param maintenance the time that one takes
     * @param duplicated whether there are two systems, maintained in turn
     */
    public record Plan(double interval, double maintenance, boolean duplicated, Repairs repairs) {}

    /** Throws {@link InputException} for a structure that has no exact solution. */
    public Cycle(Structure structure, Plan plan, Cancellation cancellation) {
        this(structure, plan, false, cancellation);
    }

    private Cycle(Structure structure, Plan plan, boolean onlyHidden, Cancellation cancellation) {
        this.plan = plan;
        behaviour = new Behaviour(structure, plan.repairs(), onlyHidden);
        course = new Course(behaviour, plan.interval(), cancellation);
        hiddenOnly = () -> new Cycle(structure, plan, true, cancellation);
    }

    /** The longest interval that is searched. */
    public double horizon() {
        return Math.max(behaviour.horizon(), 4 * plan.interval());
    }

    /** Whether it has about four digits, and not ten. */
    public boolean isNumerical() {
        return behaviour.isNumerical();
    }

    /** K, the mean probability of being down over a cycle with that interval. */
    public double unavailability(double interval) {
        return Math.min(1, (downOnDuty(interval) + downInMaintenance(interval)) / (interval + plan.maintenance()));
    }

    /** K by its causes. Whatever hidden failures would not cause alone counts as evident. */
    public Terms terms(double interval) {
        double cycle = interval + plan.maintenance();
        double all = downOnDuty(interval);
        double hidden = Math.min(all, hiddenOnly.get().downOnDuty(interval));
        return new Terms(
                hidden / cycle,
                all - hidden < 1e-9 * all ? 0 : (all - hidden) / cycle,
                downInMaintenance(interval) / cycle);
    }

    /** The mean time down in a cycle while no maintenance goes on. */
    public double downOnDuty(double interval) {
        if (!plan.duplicated()) {
            return course.integral(interval);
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
                            share -> course.at(from + share * width) * course.at(from + share * width + half));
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
                ? 2 * Math.max(0, course.integral(half) - course.integral(interval - half))
                : 2 * (course.integral(interval) + half - interval);
    }

    /** The probability of being down at a time of the planned cycle, which starts with the first system's duty. */
    public double at(double time) {
        double cycle = plan.interval() + plan.maintenance();
        return one(time) * (plan.duplicated() ? one((time + cycle / 2) % cycle) : 1);
    }

    private double one(double time) {
        return time > plan.interval() ? 1 : course.at(time);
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
        double before = course.evaluate(0);
        for (long count = 0; count * step < plan.interval(); count++) {
            double end = Math.min(plan.interval(), (count + 1) * step);
            double now = course.evaluate(end * (1 - 1e-13));
            sum += (before + now) / 2 * (end - count * step);
            before = now;
        }
        return (sum + plan.maintenance()) / (plan.interval() + plan.maintenance());
    }
}

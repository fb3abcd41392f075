package dev.holdfast.duty.internal.exact;

import dev.holdfast.analytic.internal.structure.StructureFunction;
import dev.holdfast.analytic.internal.structure.Term;
import dev.holdfast.math.Cancellation;
import dev.holdfast.math.LimitException;
import dev.holdfast.math.calculus.Panel;
import dev.holdfast.math.law.Law;
import dev.holdfast.math.process.Lifetime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * Q(t), the probability that a system is down, by the time since its maintenance. Q does not depend on the interval, so
 * it is fitted once by polynomials, as far as it is asked for, and serves every interval.
 */
final class Course {
    private static final int DEEPEST = 48;
    private static final int MOST_PANELS = 400_000;
    /** A panel's ends are sampled this far inside it, as a share of the time, so that a jump there does not show. */
    private static final double INSIDE = 1e-14;

    /** A convolution holds its digits down to this probability; below it, the fit would chase noise. */
    private static final double LEAST_CONVOLVED = 1e-35;

    private final Lifetime life;
    private final List<Law> laws;
    private final double tolerance;
    private final double typical;
    private final List<Panel> panels = new ArrayList<>();
    private double[] ends = new double[64];
    private double[] integrals = new double[64];
    private double reached;

    Course(Behaviour behaviour, double interval, Cancellation cancellation) {
        StructureFunction function = StructureFunction.of(behaviour.structure(), cancellation);
        life = function.lifetime();
        laws = behaviour.structure().items().stream()
                .map(item -> item.component().lifetime())
                .distinct()
                .toList();
        boolean convolved = function.sources().stream().anyMatch(Term.Standby.class::isInstance);
        tolerance = behaviour.isNumerical() ? 1e-6 : convolved ? 1e-8 : 1e-10;
        typical =
                Math.max(convolved ? LEAST_CONVOLVED : 0, new Panel(this::evaluate, 0, interval).integral() / interval);
        extend(interval);
    }

    /** Q as computed, without the fit. */
    double evaluate(double time) {
        return life.at(time).failed();
    }

    double at(double time) {
        return Math.min(1, Math.max(0, panels.get(indexOf(time)).value(time)));
    }

    /** The mean time down from the maintenance until then. */
    double integral(double time) {
        int index = indexOf(time);
        Panel panel = panels.get(index);
        return time == panel.to()
                ? integrals[index]
                : (index == 0 ? 0 : integrals[index - 1]) + Math.max(0, panel.integralTo(time));
    }

    /** The times before the given one between which Q is a polynomial. */
    DoubleStream knots(double until) {
        int count = indexOf(until);
        return Arrays.stream(ends, 0, count);
    }

    private int indexOf(double time) {
        while (reached < time) {
            extend(2 * reached);
        }
        int found = Arrays.binarySearch(ends, 0, panels.size(), time);
        return found >= 0 ? found : -found - 1;
    }

    private void extend(double until) {
        double[] jumps =
                laws.stream().flatMapToDouble(law -> law.jumps(until)).sorted().toArray();

        for (double jump : jumps) {
            if (jump > reached * (1 + 4 * INSIDE) && jump < until * (1 - 4 * INSIDE)) {
                fitTo(jump);
            }
        }
        fitTo(until);
    }

    private void fitTo(double end) {
        double low = reached * (1 + INSIDE) + Double.MIN_NORMAL;
        double high = end * (1 - INSIDE);
        fit(time -> evaluate(Math.min(high, Math.max(low, time))), reached, end, 0);
        reached = end;
    }

    private void fit(UnivariateFunction down, double from, double to, int depth) {
        Panel panel = new Panel(down, from, to);
        boolean rough = panel.deviation() > tolerance * Math.max(panel.most(), typical) + Double.MIN_NORMAL;
        if (rough && depth < DEEPEST && to - from > 100 * INSIDE * to) {
            // Q changes fastest just after a renewal, so the first part is the shorter.
            double middle = from + (to - from) / 4;
            fit(down, from, middle, depth + 1);
            fit(down, middle, to, depth + 1);
            return;
        }
        int index = panels.size();
        if (index == MOST_PANELS) {
            throw new LimitException("the unavailability over time did not settle within " + MOST_PANELS + " panels");
        }
        if (index == ends.length) {
            ends = Arrays.copyOf(ends, 2 * index);
            integrals = Arrays.copyOf(integrals, 2 * index);
        }
        panels.add(panel);
        ends[index] = to;
        integrals[index] = (index == 0 ? 0 : integrals[index - 1]) + Math.max(0, panel.integral());
    }
}

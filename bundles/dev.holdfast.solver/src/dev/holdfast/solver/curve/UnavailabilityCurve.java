package dev.holdfast.solver.curve;

import dev.holdfast.math.LimitException;
import dev.holdfast.math.calculus.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * A function of time that is never negative, such as the probability of being down. It is fitted once by polynomials, as far as it
 * is asked for, and then serves every value and integral.
 */
public final class UnavailabilityCurve {
    private static final int DEEPEST = 48;
    private static final int SAMPLES = 16;
    private static final int MOST_PANELS = 400_000;
    /** A panel's ends are sampled this far inside it, as a share of the time, so that a jump there does not show. */
    private static final double INSIDE = 1e-14;

    /** A panel whose error is this share of what the whole integral may have is good enough, however rough. */
    private static final double NEGLIGIBLE_SHARE = 1e-5;

    private final DoubleUnaryOperator function;
    private final DoubleFunction<DoubleStream> jumps;
    private final double tolerance;
    private final double typical;
    private final double negligible;
    private final double horizon;
    private final List<Panel> panels = new ArrayList<>();
    private double[] ends = new double[64];
    private double[] integrals = new double[64];
    private double reached;

    /** How closely a function can be fitted before the fit chases its noise. */
    public enum Fit {
        /** It comes from formulas. */
        CLOSED(1e-10, 0),
        /** It comes from a convolution or a state space. */
        NUMERICAL(1e-8, 1e-35),
        /** It comes from a lattice. */
        LATTICE(1e-6, 1e-35);

        private final double tolerance;
        private final double floor;

        Fit(double tolerance, double floor) {
            this.tolerance = tolerance;
            this.floor = floor;
        }
    }

    /**
     * Fits it from 0 to the time of interest, which must be above 0.
     *
     * @param jumps the times before a given one at which it may jump
     * @param horizon beyond which it is fitted only on demand
     */
    public UnavailabilityCurve(
            DoubleUnaryOperator function,
            DoubleFunction<DoubleStream> jumps,
            Fit fit,
            double interest,
            double horizon) {
        this.function = function;
        this.jumps = jumps;
        this.horizon = horizon;
        tolerance = fit.tolerance;
        // Off the round times at which tests fall, and off zero, where a density may be infinite.
        typical = Math.max(
                fit.floor,
                IntStream.range(0, SAMPLES)
                        .mapToDouble(i -> function.applyAsDouble(interest * (i + Math.E - 2) / SAMPLES))
                        .average()
                        .orElseThrow());
        negligible = NEGLIGIBLE_SHARE * tolerance * typical * interest;
        extend(interest);
    }

    /** The fitted value. */
    public double at(double time) {
        return Math.max(0, panels.get(indexOf(time)).value(time));
    }

    /** The integral from 0 until then. */
    public double integral(double time) {
        int index = indexOf(time);
        Panel panel = panels.get(index);
        return time == panel.to()
                ? integrals[index]
                : (index == 0 ? 0 : integrals[index - 1]) + Math.max(0, panel.integralTo(time));
    }

    /** The times before the given one between which it is a polynomial. */
    public DoubleStream knots(double until) {
        int count = indexOf(until);
        return Arrays.stream(ends, 0, count);
    }

    private int indexOf(double time) {
        while (reached < time) {
            extend(Math.min(2 * reached, Math.max(horizon, time)));
        }
        int found = Arrays.binarySearch(ends, 0, panels.size(), time);
        return found >= 0 ? found : -found - 1;
    }

    private void extend(double until) {
        for (double jump : jumps.apply(until).sorted().toArray()) {
            if (jump > reached * (1 + 4 * INSIDE) && jump < until * (1 - 4 * INSIDE)) {
                fitTo(jump);
            }
        }
        fitTo(until);
    }

    private void fitTo(double end) {
        double low = reached * (1 + INSIDE) + Double.MIN_NORMAL;
        double high = end * (1 - INSIDE);
        fit(time -> function.applyAsDouble(Math.min(high, Math.max(low, time))), reached, end, 0);
        reached = end;
    }

    private void fit(UnivariateFunction down, double from, double to, int depth) {
        Panel panel = new Panel(down, from, to);
        boolean rough = panel.deviation() > tolerance * Math.max(panel.most(), typical) + Double.MIN_NORMAL
                && panel.deviation() * (to - from) > negligible;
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

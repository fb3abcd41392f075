package dev.holdfast.math.process;

import dev.holdfast.math.law.Law;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * The unavailability over time of an item that is repaired after each failure, for any laws, to about four digits.
 * Each span of time is four times as long as the one before, and has a lattice of its own. Not for use by several
 * threads at once.
 */
public final class RenewalCurve implements Downtime {
    private static final int CELLS = 1024;
    private static final int GROWTH = 4;
    private final Law life;
    private final Law repair;
    private final double delay;
    private final double firstEnd;
    private final Map<Double, UnivariateFunction> spans = new HashMap<>();

    /** Each repair begins after the fixed delay. */
    public RenewalCurve(Law life, Law repair, double delay) {
        this.life = life;
        this.repair = repair;
        this.delay = delay;
        firstEnd = Math.min(life.mean(), repair.mean() + delay) / GROWTH;
    }

    @Override
    public double unreliability(double time) {
        double end = firstEnd;
        while (end < time) {
            end *= GROWTH;
        }
        return Math.min(1, Math.max(0, spans.computeIfAbsent(end, this::solve).value(time / end)));
    }

    @Override
    public DoubleStream jumps(double until) {
        return DoubleStream.iterate(firstEnd, end -> end < until, end -> end * GROWTH);
    }

    /** The rate of failures is taken as linear between points, so a repair far shorter than a cell loses no order. */
    private UnivariateFunction solve(double end) {
        double step = end / CELLS;
        Lattice repairs = Lattice.of(repair, delay, step, CELLS);
        double[] failures =
                Lattice.of(life, 0, step, CELLS).alternateWith(repairs).failures();
        double[] weights = new double[CELLS + 1];
        double[] shares = new double[CELLS + 1];
        double[] down = new double[CELLS + 1];
        double rising = 0;
        for (int j = 0; j <= CELLS; j++) {
            double falling = Lattice.average(Lattice.lasting(repair, delay), j * step, step, 1);
            weights[j] = rising + falling;
            rising = repairs.tails()[j] - falling;
            shares[j] = (double) j / CELLS;
            down[j] = j == 0 ? 0 : Lattice.convolve(failures, weights, j);
        }
        return new SplineInterpolator().interpolate(shares, down);
    }
}

package dev.holdfast.math.process;

import dev.holdfast.math.law.Chance;
import dev.holdfast.math.law.Law;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * The state over time of an item that is repaired after each failure, for any laws, to about four digits. Each span of time ends
 * at a power of 4 and has a lattice of its own, on which the renewal equation is solved. Not for use by several threads at once.
 */
public final class RenewalLattice {
    private static final int FEWEST_CELLS = 1024;
    private static final int MOST_CELLS = 16_384;
    private static final int CELLS_PER_DEVIATION = 16;
    private static final int GROWTH = 4;

    private final Law life;
    private final Law repair;
    private final double deviation;
    /** Until then the failures of items that started together come in waves, which a coarse lattice would smooth away. */
    private final double wavy;

    private final double firstEnd;
    private final Map<Double, Span> spans = new HashMap<>();

    /** Over the share of the span: the unavailability, and the rate of failures after the first. */
    private record Span(UnivariateFunction down, UnivariateFunction again) {}

    /** It is accurate from well before the shortest time of interest. */
    public RenewalLattice(Law life, Law repair, double shortest) {
        this.life = life;
        this.repair = repair;
        double mean = life.mean();
        double cv = life.cv();
        deviation = mean * cv;
        wavy = (mean + repair.mean()) * Math.pow((mean + repair.mean()) / deviation, 2) / 2;
        double first = Math.min(Math.min(mean, repair.mean()), shortest > 0 ? shortest / GROWTH : 1) / GROWTH;
        firstEnd = Math.pow(GROWTH, Math.floor(Math.log(first) / Math.log(GROWTH)));
    }

    private double endOf(double time) {
        double end = firstEnd;
        while (end < time) {
            end *= GROWTH;
        }
        return end;
    }

    private double cellsFor(double end) {
        return end / GROWTH < wavy
                ? Math.max(FEWEST_CELLS, Math.ceil(CELLS_PER_DEVIATION * end / deviation))
                : FEWEST_CELLS;
    }

    /** Whether the life is spread widely enough to be followed as far as that time. */
    public boolean reaches(double time) {
        return deviation > 0 && !(cellsFor(endOf(Math.min(time, wavy))) > MOST_CELLS);
    }

    /** The state at a time that it reaches. */
    public Chance at(double time) {
        double ever = life.unreliability(time);
        if (ever == 0) {
            return Chance.of(life, time);
        }
        double end = endOf(time);
        Span span = spans.computeIfAbsent(end, this::solve);
        double down = Math.min(ever, Math.max(0, span.down.value(time / end)));
        return new Chance(down, 1 - down, life.density(time) + Math.max(0, span.again.value(time / end)));
    }

    /** The times before the given one at which one lattice gives way to the next. */
    public DoubleStream joints(double until) {
        return DoubleStream.iterate(firstEnd, end -> end < until, end -> end * GROWTH);
    }

    /** The rate of failures is taken as linear between points, so a repair far shorter than a cell loses no order. */
    private Span solve(double end) {
        int cells = (int) Math.min(MOST_CELLS, cellsFor(end));
        double step = end / cells;
        Lattice repairs = Lattice.of(repair, step, cells);
        Lattice lives = Lattice.of(life, step, cells);
        double[] failures = lives.alternateWith(repairs).failures();
        double[] weights = new double[cells + 1];
        double[] shares = new double[cells + 1];
        double[] down = new double[cells + 1];
        double[] again = new double[cells + 1];
        double rising = 0;
        for (int j = 0; j <= cells; j++) {
            double falling = Lattice.average(repair::reliability, j * step, step, 1);
            weights[j] = rising + falling;
            rising = repairs.tails()[j] - falling;
            shares[j] = (double) j / cells;
            down[j] = j == 0 ? 0 : Lattice.convolve(failures, weights, j);
            again[j] = j == 0 ? 0 : (failures[j] - lives.masses()[j]) / step;
        }
        return new Span(
                new SplineInterpolator().interpolate(shares, down),
                new SplineInterpolator().interpolate(shares, again));
    }
}

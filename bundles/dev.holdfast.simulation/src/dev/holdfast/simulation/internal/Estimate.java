package dev.holdfast.simulation.internal;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.math.calculus.Roots;
import dev.holdfast.simulation.internal.engine.Tally;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A simulated value with its 95% confidence interval. */
record Estimate(double value, double low, double high) {
    private static final double TAIL = 0.025;
    private static final double NORMAL = 1.959963984540054;

    /** By Clopper and Pearson, which holds for any number of hits, none included. */
    static Estimate share(long hits, long trials) {
        if (hits > trials / 2) {
            return share(trials - hits, trials).complement();
        }
        return new Estimate(
                (double) hits / trials,
                hits == 0 ? 0 : beta(TAIL, hits, trials - hits + 1),
                beta(1 - TAIL, hits + 1, trials - hits));
    }

    private static double beta(double level, double a, double b) {
        return Math.min(
                1, Roots.crossing(share -> RegularizedBeta.value(Math.min(1, share), a, b) - level, a / (a + b)));
    }

    /** By Wilson: close to the above, and quick enough for every point of a curve. */
    static Estimate quickShare(long hits, long trials) {
        double square = NORMAL * NORMAL;
        double middle = (hits + square / 2) / (trials + square);
        double half = NORMAL / (trials + square) * Math.sqrt((double) hits * (trials - hits) / trials + square / 4);
        return new Estimate((double) hits / trials, Math.max(0, middle - half), Math.min(1, middle + half));
    }

    private static Estimate around(double value, double variance, long count) {
        double half =
                (count > 10_000 ? NORMAL : new TDistribution(null, count - 1).inverseCumulativeProbability(1 - TAIL))
                        * Math.sqrt(Math.max(0, variance) / (count - 1));
        return new Estimate(value, Math.max(0, value - half), value + half);
    }

    /** By Student's t. */
    static Estimate meanLife(Tally tally) {
        return around(tally.mean(), tally.moment(2), tally.histories());
    }

    /** By the delta method. */
    static Estimate cv(Tally tally) {
        double mean = tally.mean();
        double variance = tally.moment(2);
        if (variance == 0) {
            return new Estimate(0, 0, 0);
        }
        double relative = variance / mean / mean
                + (tally.moment(4) / variance / variance - 1) / 4
                - tally.moment(3) / mean / variance;
        double cv = Math.sqrt(variance * tally.histories() / (tally.histories() - 1)) / mean;
        return around(cv, cv * cv * relative, tally.histories());
    }

    /**
     * By the gamma interval of Fay and Feuer, since a few long outages make most of the mean. The upper end allows for one
     * more history as bad as the worst, and if none was down, for one that is down throughout.
     */
    static Estimate downtime(Tally tally) {
        long count = tally.histories();
        double mean = tally.largest() == 0 ? 0 : tally.mean();
        double variance = tally.moment(2) / (count - 1);
        double worst = (tally.largest() == 0 ? 1 : tally.largest()) / count;
        return new Estimate(
                mean,
                Math.min(mean, gamma(TAIL, mean, variance)),
                Math.min(1, gamma(1 - TAIL, mean + worst, variance + worst * worst)));
    }

    private static double gamma(double level, double mean, double variance) {
        if (mean * mean >= 1e6 * variance) {
            return mean + Math.copySign(NORMAL, level - 0.5) * Math.sqrt(variance);
        }
        double shape = mean * mean / variance;
        return Roots.crossing(x -> RegularizedGamma.P.value(shape, x) - level, shape) * variance / mean;
    }

    Estimate complement() {
        return new Estimate(1 - value, 1 - high, 1 - low);
    }

    Estimate map(DoubleUnaryOperator rising) {
        return new Estimate(rising.applyAsDouble(value), rising.applyAsDouble(low), rising.applyAsDouble(high));
    }

    /** Half the interval, as a share of the value. */
    double precision() {
        return high == low ? 0 : (high - low) / 2 / value;
    }

    Measure measure(String id, String label, String unit) {
        return new Measure(id, label, value, unit, Optional.of(new Measure.Interval(low, high)));
    }
}

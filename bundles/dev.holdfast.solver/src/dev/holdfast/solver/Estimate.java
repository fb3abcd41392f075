package dev.holdfast.solver;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import dev.holdfast.math.calculus.Roots;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A simulated value with its 95% confidence interval. */
public record Estimate(double value, double low, double high) {
    private static final double TAIL = 0.025;
    private static final double NORMAL = 1.959963984540054;
    /** Over the number of histories, the highest probability of something that none of them met. */
    private static final double UNSEEN = -Math.log(TAIL);

    /** A probability, by Clopper and Pearson, which holds for any number of hits, none included. */
    public static Estimate share(long hits, long trials) {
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
    public static Estimate quickShare(long hits, long trials) {
        double square = NORMAL * NORMAL;
        double middle = (hits + square / 2) / (trials + square);
        double half = NORMAL / (trials + square) * Math.sqrt((double) hits * (trials - hits) / trials + square / 4);
        return new Estimate((double) hits / trials, Math.max(0, middle - half), Math.min(1, middle + half));
    }

    /**
     * A value that is never negative, by Student's t. The lower end allows for histories with the value 0 that were not met.
     *
     * @param variance of the value, and not of one history
     */
    public static Estimate student(double value, double variance, long count) {
        double half =
                (count > 10_000 ? NORMAL : new TDistribution(null, count - 1).inverseCumulativeProbability(1 - TAIL))
                        * Math.sqrt(Math.max(0, variance));
        return new Estimate(
                value, Math.max(0, Math.min(value - half, value * Math.exp(-UNSEEN / count))), value + half);
    }

    /**
     * The mean of a value that a few histories make most of, by the gamma interval of Fay and Feuer.
     *
     * @param variance of the mean
     * @param worst the value of a history that may be too rare to have been met; the upper end allows for such histories
     */
    public static Estimate skewed(double mean, double variance, long count, double worst) {
        double one = worst / count;
        return new Estimate(
                mean,
                Math.min(mean * Math.exp(-UNSEEN / count), gamma(TAIL, mean, variance)),
                Math.max(mean + UNSEEN * one, gamma(1 - TAIL, mean + one, variance + one * one)));
    }

    private static double gamma(double level, double mean, double variance) {
        if (mean * mean >= 1e6 * variance) {
            return mean + Math.copySign(NORMAL, level - 0.5) * Math.sqrt(variance);
        }
        double shape = mean * mean / variance;
        return Roots.crossing(x -> RegularizedGamma.P.value(shape, x) - level, shape) * variance / mean;
    }

    /** One minus it. */
    public Estimate complement() {
        return new Estimate(1 - value, 1 - high, 1 - low);
    }

    /** A rising function of it. */
    public Estimate map(DoubleUnaryOperator rising) {
        return new Estimate(rising.applyAsDouble(value), rising.applyAsDouble(low), rising.applyAsDouble(high));
    }

    /** Half the interval, as a share of the value. */
    public double precision() {
        return high == low ? 0 : (high - low) / 2 / value;
    }

    /** The interval. */
    public Optional<Measure.Interval> interval() {
        return Optional.of(new Measure.Interval(low, high));
    }

    /** As a measure with that provenance. */
    public Measure measure(Provenance provenance, String id, String label, String unit) {
        return provenance.measure(id, label, value, unit, interval());
    }
}

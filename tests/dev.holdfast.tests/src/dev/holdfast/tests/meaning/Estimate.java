package dev.holdfast.tests.meaning;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** A value with its standard error, which is 0 if it is exact. */
record Estimate(double value, double error) {
    /** How many standard errors apart two values may be. Chance alone passes that once in 150,000 comparisons. */
    static final double SIGMAS = 4.5;

    /** The mean of the samples. Its error allows for a few samples of that size which chance left out. */
    static Estimate of(double[] samples, double unseen) {
        double mean = DoubleStream.of(samples).average().orElseThrow();
        double squares =
                DoubleStream.of(samples).map(x -> (x - mean) * (x - mean)).sum();
        return new Estimate(mean, Math.sqrt(squares + 6 * unseen * unseen) / samples.length);
    }

    Estimate complement() {
        return new Estimate(1 - value, error);
    }

    Estimate times(double factor) {
        return new Estimate(value * factor, error * factor);
    }

    /** Whether it is above the other by more than chance and that relative error explain. */
    boolean exceeds(Estimate other, double relative) {
        return value - other.value > SIGMAS * Math.hypot(error, other.error) + relative * Math.abs(other.value) + 1e-12;
    }

    boolean agreesWith(Estimate other, double relative) {
        return !exceeds(other, relative) && !other.exceeds(this, relative);
    }

    @Override
    public String toString() {
        return error == 0 ? Double.toString(value) : String.format(Locale.ROOT, "%.6g ± %.2g", value, error);
    }
}

package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import java.util.random.RandomGenerator;

/** ln t is normal, with mean ln(median) and standard deviation {@code shape}. */
public record Lognormal(double median, double shape) implements Law {
    /** Refuses a median that is not positive, and a shape outside 0.0001 to 10. */
    public Lognormal {
        Parameters.positive("median", median);
        Parameters.within("shape", shape, 1e-4, 10);
    }

    /** The law with that mean and a CV from 0.001 to 100. */
    public static Lognormal withMeanAndCv(double mean, double cv) {
        double logVariance = Math.log1p(Parameters.within("CV", cv, 0.001, 100) * cv);
        return new Lognormal(Parameters.positive("mean", mean) * Math.exp(-logVariance / 2), Math.sqrt(logVariance));
    }

    private double score(double time) {
        return Math.log(time / median) / shape;
    }

    @Override
    public double unreliability(double time) {
        return StandardNormal.below(score(time));
    }

    @Override
    public double reliability(double time) {
        return StandardNormal.below(-score(time));
    }

    @Override
    public double density(double time) {
        return time == 0 ? 0 : StandardNormal.density(score(time)) / shape / time;
    }

    @Override
    public double hazard(double time) {
        return time == 0 ? 0 : 1 / StandardNormal.mills(score(time)) / shape / time;
    }

    @Override
    public double mean() {
        return median * Math.exp(shape * shape / 2);
    }

    @Override
    public double cv() {
        return Math.sqrt(Math.expm1(shape * shape));
    }

    @Override
    public double quantile(double probability) {
        return median * Math.exp(shape * StandardNormal.quantile(probability));
    }

    @Override
    public double sample(RandomGenerator random) {
        return median * Math.exp(shape * random.nextGaussian());
    }

    @Override
    public String describe() {
        return "lognormal, median " + Digits.of(median) + " h, shape " + Digits.of(shape);
    }
}

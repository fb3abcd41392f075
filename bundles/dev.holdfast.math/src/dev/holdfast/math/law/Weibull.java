package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import dev.holdfast.math.calculus.Roots;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/** R(t) = exp(−(t / scale)^shape). Shape 2 is the Rayleigh law. */
public record Weibull(double shape, double scale) implements Law {
    private static final double LEAST_SHAPE = 0.1;
    private static final double MOST_SHAPE = 2000;

    /** Refuses a shape outside 0.1 to 2000, and a scale that is not positive. */
    public Weibull {
        Parameters.within("shape", shape, LEAST_SHAPE, MOST_SHAPE);
        Parameters.positive("scale", scale);
    }

    /** The law with that mean and a CV from 0.001 to 100. */
    public static Weibull withMeanAndCv(double mean, double cv) {
        Parameters.within("CV", cv, 0.001, 100);
        return withMeanAndShape(mean, Roots.between(shape -> cvOf(shape) - cv, LEAST_SHAPE, MOST_SHAPE));
    }

    /** The law with that mean and shape. */
    public static Weibull withMeanAndShape(double mean, double shape) {
        Parameters.within("shape", shape, LEAST_SHAPE, MOST_SHAPE);
        return new Weibull(shape, Parameters.positive("mean", mean) / Gamma.value(1 + 1 / shape));
    }

    private static double cvOf(double shape) {
        return Math.sqrt(Math.expm1(LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape)));
    }

    @Override
    public double unreliability(double time) {
        return -Math.expm1(-Math.pow(time / scale, shape));
    }

    @Override
    public double reliability(double time) {
        return Math.exp(-Math.pow(time / scale, shape));
    }

    @Override
    public double density(double time) {
        double reliability = reliability(time);
        return reliability == 0 ? 0 : hazard(time) * reliability;
    }

    @Override
    public double hazard(double time) {
        return shape / scale * Math.pow(time / scale, shape - 1);
    }

    @Override
    public double mean() {
        return scale * Gamma.value(1 + 1 / shape);
    }

    @Override
    public double cv() {
        return cvOf(shape);
    }

    @Override
    public double quantile(double probability) {
        return scale * Math.pow(-Math.log1p(-probability), 1 / shape);
    }

    @Override
    public String describe() {
        return "Weibull, shape " + Digits.of(shape) + ", scale " + Digits.of(scale) + " h";
    }
}

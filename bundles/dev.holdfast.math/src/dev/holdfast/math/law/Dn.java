package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import dev.holdfast.math.calculus.Roots;
import java.util.random.RandomGenerator;

/**
 * The diffusion non-monotonic law, or inverse Gaussian.
 *
 * <p>With x = t / mean, a = (x − 1) / (cv·√x) and b = (x + 1) / (cv·√x), F = Φ(a) + exp(2 / cv²)·Φ(−b). The second
 * term equals φ(a) times Mills' ratio at b, which cannot overflow however small the CV is.
 */
public record Dn(double mean, double cv) implements Law {
    /** Refuses a mean that is not positive, and a CV outside 0.001 to 100. */
    public Dn {
        Parameters.positive("mean", mean);
        Parameters.within("CV", cv, 0.001, 100);
    }

    /** a for an offset of −1, b for +1. */
    private double score(double time, int offset) {
        double x = time / mean;
        return (x + offset) / (cv * Math.sqrt(x));
    }

    private double reflected(double time) {
        return StandardNormal.density(score(time, -1)) * StandardNormal.mills(score(time, 1));
    }

    /** R / φ(a), for times past the mean. */
    private double tail(double time) {
        return Math.max(0, StandardNormal.mills(score(time, -1)) - StandardNormal.mills(score(time, 1)));
    }

    /** f / φ(a). */
    private double slope(double time) {
        return 1 / (cv * time * Math.sqrt(time / mean));
    }

    @Override
    public double unreliability(double time) {
        return Math.min(1, StandardNormal.below(score(time, -1)) + reflected(time));
    }

    @Override
    public double reliability(double time) {
        return time > mean
                ? StandardNormal.density(score(time, -1)) * tail(time)
                : StandardNormal.below(-score(time, -1)) - reflected(time);
    }

    @Override
    public double density(double time) {
        double normal = StandardNormal.density(score(time, -1));
        return normal == 0 ? 0 : normal * slope(time);
    }

    @Override
    public double hazard(double time) {
        return time > mean ? slope(time) / tail(time) : density(time) / reliability(time);
    }

    @Override
    public double quantile(double probability) {
        return Roots.quantile(this::unreliability, this::reliability, probability, mean);
    }

    /** By the transformation with two roots of Michael, Schucany and Haas. */
    @Override
    public double sample(RandomGenerator random) {
        double normal = random.nextGaussian() * cv;
        double half = normal * normal / 2;
        double larger = 1 + half + Math.sqrt(half * (half + 2));
        // The sign bit picks the root, since a branch here could not be predicted.
        long pick = Double.doubleToRawLongBits(random.nextDouble() * (1 + larger) - 1) >> 63;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(mean * larger) & pick | Double.doubleToRawLongBits(mean / larger) & ~pick);
    }

    @Override
    public String describe() {
        return "DN, mean " + Digits.of(mean) + " h, CV " + Digits.of(cv);
    }
}

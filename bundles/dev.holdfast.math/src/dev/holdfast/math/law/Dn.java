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

    @Override
    public double sample(RandomGenerator random) {
        return transform(random.nextGaussian(), random.nextDouble(), mean, cv);
    }

    @Override
    public void sample(RandomGenerator random, double[] times, double[] scratch) {
        for (int i = 0; i < times.length; i++) {
            times[i] = random.nextGaussian();
        }
        for (int i = 0; i < times.length; i++) {
            scratch[i] = random.nextDouble();
        }
        double scale = mean;
        double spread = cv;
        for (int i = 0; i < times.length; i++) {
            times[i] = transform(times[i], scratch[i], scale, spread);
        }
    }

    /** The two roots of Michael, Schucany and Haas. One is picked without a branch, so that a loop can do several at once. */
    private static double transform(double normal, double uniform, double mean, double cv) {
        double half = normal * normal * (cv * cv * 0.5);
        double larger = 1 + half + Math.sqrt(half * (half + 2));
        return mean * Math.max(1 / larger, Math.min(larger, (1 - uniform * (1 + larger)) * 1e100));
    }

    @Override
    public String describe() {
        return "DN, mean " + Digits.of(mean) + " h, CV " + Digits.of(cv);
    }
}

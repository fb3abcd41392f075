package dev.holdfast.math.law;

import dev.holdfast.math.Digits;
import dev.holdfast.math.calculus.Roots;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A normal law with its negative part cut off. Location and scale are the mean and deviation before the cut. */
public record TruncatedNormal(double location, double scale) implements Law {
    private static final double DEEPEST_CUT = 40;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** Refuses a scale that is not positive, and a location more than 40 scales below zero. */
    public TruncatedNormal {
        Parameters.positive("scale", scale);
        if (!Double.isFinite(location) || location < -DEEPEST_CUT * scale) {
            throw new IllegalArgumentException("the location must be finite and at most 40 scales below 0");
        }
    }

    /** The law that has that mean and CV after the cut. No such law has a CV of 1 or more. */
    public static TruncatedNormal withMeanAndCv(double mean, double cv) {
        Parameters.within("CV", cv, 0.001, 0.999);
        double cut = Roots.between(z -> cvAt(z) - cv, -2000, DEEPEST_CUT);
        double scale = Parameters.positive("mean", mean) / (1 / StandardNormal.mills(cut) - cut);
        return new TruncatedNormal(-cut * scale, scale);
    }

    private static double cvAt(double cut) {
        double hazard = 1 / StandardNormal.mills(cut);
        return Math.sqrt(1 - hazard * (hazard - cut)) / (hazard - cut);
    }

    /** The standard score of time zero. */
    private double cut() {
        return -location / scale;
    }

    private double score(double time) {
        return (time - location) / scale;
    }

    /** φ(z) / φ(cut), without forming either. */
    private double decay(double time) {
        return Math.exp(-time / scale * (cut() + time / scale / 2));
    }

    @Override
    public double unreliability(double time) {
        if (time / scale * (1 + Math.abs(cut())) < 0.5) {
            // So near zero, a difference of two values of Φ would lose its digits.
            return time * GAUSS.integrate(share -> density(share * time));
        }
        if (score(time) > 0) {
            return 1 - reliability(time);
        }
        return (StandardNormal.below(score(time)) - StandardNormal.below(cut())) / StandardNormal.below(-cut());
    }

    @Override
    public double reliability(double time) {
        return Math.min(
                1,
                cut() > 0
                        ? decay(time) * StandardNormal.mills(score(time)) / StandardNormal.mills(cut())
                        : StandardNormal.below(-score(time)) / StandardNormal.below(-cut()));
    }

    @Override
    public double density(double time) {
        return cut() > 0
                ? decay(time) / StandardNormal.mills(cut()) / scale
                : StandardNormal.density(score(time)) / StandardNormal.below(-cut()) / scale;
    }

    @Override
    public double hazard(double time) {
        return 1 / StandardNormal.mills(score(time)) / scale;
    }

    @Override
    public double mean() {
        return location + scale / StandardNormal.mills(cut());
    }

    @Override
    public double cv() {
        return cvAt(cut());
    }

    @Override
    public double quantile(double probability) {
        return Roots.quantile(this::unreliability, this::reliability, probability, mean());
    }

    /** By rejection: from the normal law if most of it is kept, and otherwise from Robert's exponential envelope. */
    @Override
    public double sample(RandomGenerator random) {
        double rate = (cut() + Math.sqrt(cut() * cut() + 4)) / 2;
        while (true) {
            if (location >= 0) {
                double time = location + scale * random.nextGaussian();
                if (time >= 0) {
                    return time;
                }
            } else {
                double excess = -Math.log1p(-random.nextDouble()) / rate;
                if (random.nextDouble() <= Math.exp(-Math.pow(cut() + excess - rate, 2) / 2)) {
                    return scale * excess;
                }
            }
        }
    }

    @Override
    public String describe() {
        return "normal truncated at 0, location " + Digits.of(location) + " h, scale " + Digits.of(scale) + " h";
    }
}

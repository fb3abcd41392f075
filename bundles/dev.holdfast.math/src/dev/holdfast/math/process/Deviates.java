package dev.holdfast.math.process;

import java.util.Random;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGeneratorFactory;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The gamma and beta laws of uncertain parameters, drawn by Commons Math from the caller's stream. */
public final class Deviates {
    private Deviates() {}

    /** One draw. */
    public static double gamma(double shape, double scale, RandomGenerator random) {
        return new GammaDistribution(source(random), shape, scale).sample();
    }

    /** One draw. */
    public static double beta(double alpha, double beta, RandomGenerator random) {
        return new BetaDistribution(source(random), alpha, beta).sample();
    }

    /** The standard normal score below which that share lies. */
    public static double score(double level) {
        return -Math.sqrt(2) * InverseErfc.value(2 * level);
    }

    private static org.apache.commons.math3.random.RandomGenerator source(RandomGenerator random) {
        return RandomGeneratorFactory.createRandomGenerator(new Random(random.nextLong()));
    }
}

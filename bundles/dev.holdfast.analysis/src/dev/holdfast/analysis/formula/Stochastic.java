package dev.holdfast.analysis.formula;

import dev.holdfast.analysis.InputException;
import dev.holdfast.math.process.Deviates;
import dev.holdfast.math.process.PeriodicTest;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The functions of a formula that are laws: of an event over time, or of an uncertain number. */
final class Stochastic {
    private Stochastic() {}

    static double probability(Operator operator, double[] x) {
        require(operator, DoubleStream.of(x).allMatch(value -> value >= 0), "no negative argument");
        double time = x[x.length - 1];
        switch (operator) {
            case EXPONENTIAL:
                return -Math.expm1(-x[0] * time);
            case WEIBULL:
                require(operator, x[0] > 0 && x[1] > 0, "a scale and a shape above 0");
                return -Math.expm1(-Math.pow(Math.max(0, time - x[2]) / x[0], x[1]));
            case GLM:
                require(operator, x[0] <= 1, "a probability of at most 1 first");
                double both = x[1] + x[2];
                return both == 0 ? x[0] : x[0] * Math.exp(-both * time) - x[1] / both * Math.expm1(-both * time);
            default:
                require(operator, interval(x) > 0, "an interval above 0");
                return x.length == 4
                        ? PeriodicTest.withInstantRepair(x[0], x[1], x[2], time)
                        : periodicTest(x).unavailability(time);
        }
    }

    private static double interval(double[] x) {
        return x[x.length == 11 ? 3 : x.length - 3];
    }

    /** For any of the three forms; in the shortest, the repair rate means nothing. */
    static PeriodicTest periodicTest(double[] x) {
        if (x.length < 11) {
            return new PeriodicTest(x[0], 0, x[1], interval(x), x[x.length - 2], 0, 0, true, 1, 0);
        }
        require(
                Operator.PERIODIC_TEST,
                x[6] <= x[3] && Math.max(x[5], Math.max(x[8], x[9])) <= 1,
                "a test no longer than its interval, and probabilities of at most 1");
        return new PeriodicTest(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7] != 0, x[8], x[9]);
    }

    /** A draw, or without a source of draws the mean. */
    static double deviate(Operator operator, double[] x, @Nullable RandomGenerator random) {
        switch (operator) {
            case UNIFORM:
                require(operator, x[0] <= x[1], "its lower bound first");
                return x[0] + (x[1] - x[0]) * (random == null ? 0.5 : random.nextDouble());
            case NORMAL:
                require(operator, x[1] >= 0, "a deviation of 0 or more");
                return random == null ? x[0] : x[0] + x[1] * random.nextGaussian();
            case LOGNORMAL:
                return lognormal(x, random);
            case GAMMA:
                require(operator, x[0] > 0 && x[1] > 0, "a shape and a scale above 0");
                return random == null ? x[0] * x[1] : Deviates.gamma(x[0], x[1], random);
            case BETA:
                require(operator, x[0] > 0 && x[1] > 0, "two shapes above 0");
                return random == null ? x[0] / (x[0] + x[1]) : Deviates.beta(x[0], x[1], random);
            default:
                return histogram(x, random);
        }
    }

    private static double lognormal(double[] x, @Nullable RandomGenerator random) {
        require(
                Operator.LOGNORMAL,
                x.length == 2 ? x[1] >= 0 : x[0] >= 0 && x[1] >= 1 && x[2] > 0.5 && x[2] < 1,
                "a mean, an error factor of 1 or more and a level between 0.5 and 1, or else μ and σ of the logarithm");
        double sigma = x.length == 2 ? x[1] : Math.log(x[1]) / Deviates.score(x[2]);
        double mean = x.length == 2 ? Math.exp(x[0] + sigma * sigma / 2) : x[0];
        return random == null ? mean : mean * Math.exp(sigma * (random.nextGaussian() - sigma / 2));
    }

    /** The arguments are the lowest bound, and then each bin's upper bound and value. A bin is as likely as it is wide. */
    private static double histogram(double[] x, @Nullable RandomGenerator random) {
        double range = x[x.length - 2] - x[0];
        double drawn = random == null ? 0 : x[0] + range * random.nextDouble();
        double value = 0;
        double start = x[0];
        for (int bin = 1; bin < x.length; bin += 2) {
            require(Operator.HISTOGRAM, x[bin] > start, "bounds that rise");
            value = random == null
                    ? value + (x[bin] - start) / range * x[bin + 1]
                    : drawn >= start ? x[bin + 1] : value;
            start = x[bin];
        }
        return value;
    }

    private static void require(Operator operator, boolean condition, String wanted) {
        if (!condition) {
            throw new InputException(operator.word() + " needs " + wanted);
        }
    }
}

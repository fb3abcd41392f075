package dev.holdfast.tests.meaning;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * A law of a life or a repair, as the inverse of its cumulative hazard H. A unit exponential number put into that gives
 * a sample, and one divided by s gives a sample of the share s of the hazard.
 *
 * @param size in hours: the mean, scale, location or duration that {@link #attributes} names; or the probability
 * @param shape the shape or the CV; for the normal law, its scale over its location
 * @param location the age before which a Weibull life cannot end
 */
record Distribution(Family family, double size, double shape, double location) {
    /** Laws without a closed inverse are tabulated at ages that grow by this share, from e⁻²⁰ to e²⁰ sizes. */
    private static final double STEP = 0.004;

    private static final int POINTS = 10_000;
    private static final Map<Distribution, double[]> HAZARDS = new ConcurrentHashMap<>();

    /** The laws of the file format. */
    enum Family {
        EXPONENTIAL,
        WEIBULL,
        RAYLEIGH,
        NORMAL,
        LOGNORMAL,
        DN,
        FIXED,
        PROBABILITY
    }

    static Distribution exponential(double mean) {
        return new Distribution(Family.EXPONENTIAL, mean, 0, 0);
    }

    static Distribution fixed(double duration) {
        return new Distribution(Family.FIXED, duration, 0, 0);
    }

    static Distribution probability(double probability) {
        return new Distribution(Family.PROBABILITY, probability, 0, 0);
    }

    boolean isProbability() {
        return family == Family.PROBABILITY;
    }

    /** The same law with every time that many times as long, or the probability that many times as small. */
    Distribution stretched(double factor) {
        return new Distribution(family, isProbability() ? size / factor : size * factor, shape, location * factor);
    }

    /** The attributes of its element in a file. */
    String attributes() {
        return switch (family) {
            case EXPONENTIAL -> "mean='" + size + " h'";
            case WEIBULL ->
                "law='weibull' shape='" + shape + "' scale='" + size + " h'"
                        + (location > 0 ? " location='" + location + " h'" : "");
            case RAYLEIGH -> "law='rayleigh' scale='" + size + " h'";
            case NORMAL -> "law='normal' location='" + size + " h' scale='" + size * shape + " h'";
            case LOGNORMAL -> "law='lognormal' mean='" + size + " h' cv='" + shape + "'";
            case DN -> "law='dn' mean='" + size + " h' cv='" + shape + "'";
            case FIXED -> "law='fixed' duration='" + size + " h'";
            case PROBABILITY -> "probability='" + size + "'";
        };
    }

    /** The age at which H reaches that value; infinite if it never does. */
    double ageAt(double hazard) {
        return switch (family) {
            case EXPONENTIAL -> size * hazard;
            case WEIBULL -> location + size * Math.pow(hazard, 1 / shape);
            case RAYLEIGH -> size * Math.sqrt(hazard);
            case NORMAL, LOGNORMAL, DN -> size * interpolate(hazard);
            case FIXED -> size;
            case PROBABILITY -> hazard < -Math.log1p(-size) ? 0 : Double.POSITIVE_INFINITY;
        };
    }

    /** The mean, to about three digits. */
    double mean() {
        return IntStream.range(0, 4000)
                .mapToDouble(i -> ageAt(-Math.log((i + 0.5) / 4000)))
                .average()
                .orElseThrow();
    }

    private double interpolate(double hazard) {
        double[] table = HAZARDS.computeIfAbsent(
                new Distribution(family, 1, shape, 0),
                unit -> IntStream.range(0, POINTS)
                        .mapToDouble(i -> unit.hazardAt(age(i)))
                        .toArray());
        int found = Arrays.binarySearch(table, hazard);
        int above = Math.max(1, Math.min(POINTS - 1, found < 0 ? -found - 1 : found));
        return age(above
                - 1
                + Math.max(0, Math.min(1, (hazard - table[above - 1]) / (table[above] - table[above - 1]))));
    }

    private static double age(double index) {
        return Math.exp((index - POINTS / 2) * STEP);
    }

    /** H of a law of size 1. */
    private double hazardAt(double age) {
        if (family == Family.NORMAL) {
            return logTail(-1 / shape) - logTail((age - 1) / shape);
        }
        if (family == Family.LOGNORMAL) {
            double variance = Math.log1p(shape * shape);
            return -logTail((Math.log(age) + variance / 2) / Math.sqrt(variance));
        }
        // The inverse Gaussian has R = Φ(−a) − exp(2/v²)·Φ(−b), and exp(2/v²)·φ(b) = φ(a).
        double a = (age - 1) / (shape * Math.sqrt(age));
        double b = (age + 1) / (shape * Math.sqrt(age));
        return a < 0
                ? -Math.log1p(-Math.exp(logDensity(a)) * (mills(-a) + mills(b)))
                : -logDensity(a) - Math.log(mills(a) - mills(b));
    }

    /** The logarithm of Φ(−z). */
    private static double logTail(double z) {
        return z < 0 ? Math.log1p(-Math.exp(logTail(-z))) : logDensity(z) + Math.log(mills(z));
    }

    private static double logDensity(double z) {
        return -z * z / 2 - Math.log(2 * Math.PI) / 2;
    }

    /** Φ(−z)/φ(z) for z ≥ 0: by its power series near zero, and else by Laplace's continued fraction. */
    private static double mills(double z) {
        if (z < 3) {
            double sum = 0;
            double term = z;
            for (int n = 1; n < 60; n++) {
                sum += term;
                term *= z * z / (2 * n + 1);
            }
            return 0.5 / Math.exp(logDensity(z)) - sum;
        }
        double fraction = z;
        for (int n = 60; n > 0; n--) {
            fraction = z + n / fraction;
        }
        return 1 / fraction;
    }
}

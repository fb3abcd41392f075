package dev.holdfast.math.law;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal law, accurate far into both tails. */
final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    /** φ(z). */
    static double density(double z) {
        return Math.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    /** Φ(z). */
    static double below(double z) {
        return Erfc.value(-z / ROOT_TWO) / 2;
    }

    /** Mills' ratio Φ(−z) / φ(z), which stays in range where both of those underflow. */
    static double mills(double z) {
        return Erfcx.value(z / ROOT_TWO) * ROOT_TWO_PI / 2;
    }

    static double quantile(double probability) {
        return -ROOT_TWO * InverseErfc.value(2 * probability);
    }
}

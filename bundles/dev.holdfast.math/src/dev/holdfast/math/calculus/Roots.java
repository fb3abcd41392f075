package dev.holdfast.math.calculus;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Roots of monotone functions by Brent's method, to about 14 digits. */
public final class Roots {
    /** The time, in hours, that stands for "never". Its square is still finite. */
    public static final double FOREVER = 1e150;

    private static final double INSTANT = 1e-300;

    private Roots() {}

    /** The root of a function that changes sign between the bounds. */
    public static double between(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-15, 1e-15, 0).solve(10_000, function, low, high);
    }

    /** The time at which F reaches the probability, found from whichever of F and R is the smaller there. */
    public static double quantile(
            UnivariateFunction unreliability, UnivariateFunction reliability, double probability, double guess) {
        if (probability <= 0 || probability >= 1) {
            return probability <= 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return crossing(
                probability <= 0.5
                        ? t -> unreliability.value(t) - probability
                        : t -> 1 - probability - reliability.value(t),
                guess);
    }

    /** The time at which a rising function reaches zero: 0 if it starts there, infinite if it never does. */
    public static double crossing(UnivariateFunction rising, double guess) {
        UnivariateFunction ofLog = log -> rising.value(Math.exp(log));
        double near = Math.log(guess);
        boolean above = ofLog.value(near) >= 0;
        double end = Math.log(above ? INSTANT : FOREVER);
        for (double step = 1; near != end; step *= 2) {
            double far = above ? Math.max(end, near - step) : Math.min(end, near + step);
            if (ofLog.value(far) >= 0 != above) {
                return Math.exp(between(ofLog, Math.min(near, far), Math.max(near, far)));
            }
            near = far;
        }
        return above ? 0 : Double.POSITIVE_INFINITY;
    }
}

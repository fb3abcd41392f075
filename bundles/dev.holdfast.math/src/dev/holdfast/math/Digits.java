package dev.holdfast.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers for people, the same in every locale. */
public final class Digits {
    private static final int USUAL = 10;
    private static final int MOST = 17;

    private Digits() {}

    /** Ten significant digits: enough to redo a step by hand. */
    public static String of(double value) {
        return of(value, USUAL);
    }

    /** That many digits, and more for a value so near 1 that they would hide its distance from it. */
    public static String probability(double value, int significant) {
        return of(value, apartFromOne(value, significant));
    }

    private static int apartFromOne(double value, int significant) {
        int nines = value > 0.99 && value < 1 ? (int) -Math.log10(1 - value) : 0;
        return Math.min(
                MOST, Math.max(significant, nines == 0 ? 0 : nines + Math.max(2, Math.min(3, significant / 2))));
    }

    /** At most that many significant digits, with an exponent below 0.0001 and from 10⁹ up. */
    public static String of(double value, int significant) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        if (value == (int) value && value != 0 && significant >= USUAL && Math.abs(value) < 1e9) {
            return Integer.toString((int) value);
        }
        BigDecimal rounded = (significant > 15 ? new BigDecimal(value) : BigDecimal.valueOf(value))
                .round(new MathContext(significant))
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 9) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Four digits, or as many more as it takes not to round the value onto 1, onto the aim, or past it. */
    public static String beside(double value, double aim) {
        return beside(value, aim, RoundingMode.HALF_UP);
    }

    /** The same, rounded that way. */
    public static String beside(double value, double aim, RoundingMode mode) {
        for (int digits = 4; digits < MOST && Double.isFinite(value); digits++) {
            int kept = apartFromOne(value, digits);
            double rounded =
                    BigDecimal.valueOf(value).round(new MathContext(kept, mode)).doubleValue();
            if (Double.compare(rounded, aim) == Double.compare(value, aim)) {
                return of(rounded, kept);
            }
        }
        return of(value, MOST);
    }
}

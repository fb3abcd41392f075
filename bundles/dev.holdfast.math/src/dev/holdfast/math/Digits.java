package dev.holdfast.math;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints numbers for people, the same in every locale. */
public final class Digits {
    private static final int USUAL = 10;

    private Digits() {}

    /** Ten significant digits: enough to redo a step by hand. */
    public static String of(double value) {
        return of(value, USUAL);
    }

    /** That many digits, and more for a value so near 1 that they would hide its distance from it. */
    public static String probability(double value, int significant) {
        int nines = value > 0.99 && value < 1 ? (int) -Math.log10(1 - value) : 0;
        return of(value, Math.min(17, Math.max(significant, nines + Math.min(3, significant / 2))));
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
        int digits = 4;
        while (digits < 17
                && Double.compare(Double.parseDouble(probability(value, digits)), aim) != Double.compare(value, aim)) {
            digits++;
        }
        return probability(value, digits);
    }
}

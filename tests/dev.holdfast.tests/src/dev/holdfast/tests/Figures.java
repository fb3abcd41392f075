package dev.holdfast.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;

/** Compares numbers with reference values. */
public final class Figures {
    private Figures() {}

    /** Every digit that the reference gives must match. */
    public static void assertDigits(String reference, double actual) {
        BigDecimal expected = new BigDecimal(reference);
        assertEquals(expected.doubleValue(), actual, expected.ulp().doubleValue() / 2);
    }

    /** The error must be within that share of the expected value, however small that is. */
    public static void assertRelative(double expected, double actual, double share) {
        assertEquals(expected, actual, Math.abs(expected) * share);
    }
}

package dev.holdfast.math.law;

import dev.holdfast.math.Digits;

/** Checks and prints the parameters of laws. */
final class Parameters {
    private Parameters() {}

    static double positive(String name, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException("the " + name + " must be finite and greater than 0");
        }
        return value;
    }

    static double notNegative(String name, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException("the " + name + " must be finite and not negative");
        }
        // Adding zero turns a typed "-0" into 0, whose reciprocal is positive.
        return value + 0.0;
    }

    static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(
                    "the " + name + " must be from " + Digits.of(least) + " to " + Digits.of(most));
        }
        return value;
    }
}

package dev.holdfast.analysis.result;

import dev.holdfast.math.LimitException;

/** Keeps NaN and infinity out of results: neither can be signed for, and JSON has no way to write them. */
final class Finite {
    private Finite() {}

    static void require(String what, double... values) {
        for (double value : values) {
            if (Double.isInfinite(value)) {
                throw new LimitException(what + " is beyond the range of numbers, 1e308; check the size of the inputs");
            }
            if (Double.isNaN(value)) {
                throw new IllegalArgumentException(what + " came out as " + value);
            }
        }
    }
}

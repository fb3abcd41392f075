package dev.holdfast.analysis.result;

/** Keeps NaN and infinity out of results: neither can be signed for, and JSON has no way to write them. */
final class Finite {
    private Finite() {}

    static void require(String what, double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(what + " came out as " + value);
            }
        }
    }
}

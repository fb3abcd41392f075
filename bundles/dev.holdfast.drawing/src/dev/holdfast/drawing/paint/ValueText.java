package dev.holdfast.drawing.paint;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.math.Digits;
import java.util.Optional;

/** Prints a live value, with no more digits than its interval supports if it is simulated. */
final class ValueText {
    private ValueText() {}

    /** For a block, which has no room for a long row of nines. */
    static String compact(double value, Optional<Measure.Interval> interval, int digits) {
        return interval.isEmpty() && value < 1 && 1 - value < 1e-7
                ? "1 − " + Digits.of(1 - value, 2)
                : brief(value, interval, digits);
    }

    /** An estimate is marked as one; if no history had the rarer outcome, only its bound is known. */
    private static String brief(double value, Optional<Measure.Interval> interval, int digits) {
        if (interval.isEmpty()) {
            return Digits.probability(value, digits);
        }
        Measure.Interval ends = interval.get();
        if (value == 0 || value == 1) {
            return value == 0 ? "< " + Digits.of(ends.high(), 2) : "> " + Digits.probability(ends.low(), 2);
        }
        return "≈ " + Digits.of(value, supported(value, ends, digits));
    }

    /** With the interval. */
    static String whole(double value, Optional<Measure.Interval> interval, int digits) {
        return brief(value, interval, digits)
                + interval.filter(any -> value > 0 && value < 1)
                        .map(ends -> " (95%: " + Digits.of(ends.low(), supported(value, ends, digits)) + " to "
                                + Digits.of(ends.high(), supported(value, ends, digits)) + ")")
                        .orElse("");
    }

    /** A criticality, as a percentage. */
    static String percent(double share) {
        return share != 0 && Math.abs(share) < 1e-4 ? "< 0.01%" : Digits.of(100 * share, 3) + "%";
    }

    /** Down to the first digit of half the interval. */
    private static int supported(double value, Measure.Interval ends, int digits) {
        int nines = (int) -Math.log10(1 - value);
        double sure = Math.floor(Math.log10(value)) - Math.floor(Math.log10((ends.high() - ends.low()) / 2)) + 1;
        return (int) Math.max(nines + 1, Math.min(Math.max(digits, nines + 3), sure));
    }
}

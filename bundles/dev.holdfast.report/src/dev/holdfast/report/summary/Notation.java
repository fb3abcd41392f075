package dev.holdfast.report.summary;

import dev.holdfast.analysis.result.Measure;
import dev.holdfast.analysis.result.Provenance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * How the numbers of one column are written: all with an exponent or all without, to so many significant digits.
 *
 * @param digits a value so near 1 that these would hide its distance from it gets more
 */
public record Notation(boolean scientific, int digits) {
    /** The digits shown where the user has chosen none. */
    public static final int USUAL_DIGITS = 4;

    private static final double LEAST_PLAIN = 1e-4;

    /** Beside everyday numbers, which read badly with an exponent, smaller ones still go without. */
    private static final double LEAST_BESIDE_EVERYDAY = 1e-5;

    private static final double EVERYDAY = 0.1;
    private static final double MOST_PLAIN = 1e9;

    /** An interval is written with ± unless it reaches further than this share of the value, or twice as far on one side. */
    private static final double WIDE = 0.25;

    /** The notation that suits all these values. */
    public static Notation of(DoubleStream values, int digits) {
        DoubleSummaryStatistics sizes =
                values.map(Math::abs).filter(size -> size > 0).summaryStatistics();
        return new Notation(
                sizes.getMax() >= MOST_PLAIN
                        || sizes.getMin() < (sizes.getMax() >= EVERYDAY ? LEAST_BESIDE_EVERYDAY : LEAST_PLAIN),
                digits);
    }

    /** The value, to the nearest. */
    public String number(double value) {
        return number(value, RoundingMode.HALF_UP);
    }

    private String number(double value, RoundingMode mode) {
        return value == 0
                ? "0"
                : isWhole(value) && !scientific
                        ? Long.toString((long) value)
                        : written(rounded(value, placeOf(value), mode));
    }

    /** Whether it is a count, as far as a number can tell. */
    public static boolean isWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) < MOST_PLAIN;
    }

    /** Guaranteed bounds on both sides, rounded outwards. */
    public String between(double low, double high) {
        return number(low, RoundingMode.FLOOR) + " to " + number(high, RoundingMode.CEILING);
    }

    /** The measure without its unit, with no more digits than its interval or its accuracy supports. A bound is rounded outwards. */
    public String measure(Measure measure) {
        double value = measure.value();
        return switch (measure.provenance().bound()) {
            case HIGH -> "≤ " + number(value, RoundingMode.CEILING);
            case LOW -> "≥ " + number(value, RoundingMode.FLOOR);
            case NONE ->
                measure.interval()
                        .filter(ends -> ends.high() > ends.low())
                        .map(ends -> estimate(value, ends, measure.unit().equals(Measure.PLAIN)))
                        .orElseGet(() -> numerical(value, measure.provenance()));
        };
    }

    private String numerical(double value, Provenance provenance) {
        double error = Math.abs(value) * provenance.accuracy();
        RoundingMode mode = !provenance.isLimit()
                ? RoundingMode.HALF_UP
                : provenance.unsafe() == Measure.Side.HIGH ? RoundingMode.FLOOR : RoundingMode.CEILING;
        return error == 0 || exponentOf(error) <= placeOf(value)
                ? number(value, mode)
                : written(rounded(value, Math.min(exponentOf(error), exponentOf(value)), mode));
    }

    private String estimate(double value, Measure.Interval ends, boolean plain) {
        double below = value - ends.low();
        double above = ends.high() - value;
        if (value == 0 && ends.low() == 0) {
            return "< " + roughly(ends.high(), plain, RoundingMode.CEILING);
        }
        if (plain && value == 1 && ends.high() == 1 && ends.low() > 0) {
            return "> " + roughly(ends.low(), true, RoundingMode.FLOOR);
        }
        double reach = Math.max(below, above);
        double size = plain && value < 1 ? Math.min(Math.abs(value), 1 - value) : Math.abs(value);
        if (reach > WIDE * size || reach > 2 * Math.min(below, above) && reach > Math.pow(10, placeOf(value))) {
            int place = Math.max(placeOf(value), exponentOf(reach) - 1);
            return reach > WIDE * size
                    ? roughly(value, plain, RoundingMode.HALF_UP) + " ("
                            + roughly(ends.low(), plain, RoundingMode.FLOOR) + " to "
                            + roughly(ends.high(), plain, RoundingMode.CEILING) + ")"
                    : written(rounded(value, place, RoundingMode.HALF_UP)) + " ("
                            + written(rounded(ends.low(), place, RoundingMode.FLOOR)) + " to "
                            + written(rounded(ends.high(), place, RoundingMode.CEILING)) + ")";
        }
        // The margin has one digit, or two if the first is 1, and covers the interval from the rounded value.
        int place = Math.max(placeOf(value), exponentOf(reach / 2));
        BigDecimal middle = rounded(value, place, RoundingMode.HALF_UP);
        BigDecimal margin = BigDecimal.valueOf(ends.high())
                .subtract(middle)
                .max(middle.subtract(BigDecimal.valueOf(ends.low())))
                .setScale(-place, RoundingMode.CEILING);
        int exponent = scientific ? exponentOf(middle) : 0;
        String both = middle.movePointLeft(exponent).toPlainString() + " ± "
                + margin.movePointLeft(exponent).toPlainString();
        return scientific ? "(" + both + ")e" + exponent : both;
    }

    /** Two digits of the value, or of a probability's distance from 1. */
    private String roughly(double value, boolean plain, RoundingMode mode) {
        return value == 0 || plain && isWhole(value) && Math.abs(value) < 10
                ? Long.toString((long) value)
                : written(rounded(value, exponentOf(plain && value > 0.9 && value < 1 ? 1 - value : value) - 1, mode));
    }

    /** The power of ten of the last digit shown. */
    private int placeOf(double value) {
        int place = exponentOf(value) - digits + 1;
        return value > 0.99 && value < 1 ? Math.min(place, exponentOf(1 - value) - 1) : place;
    }

    private static int exponentOf(double value) {
        return exponentOf(BigDecimal.valueOf(value));
    }

    private static int exponentOf(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }

    private static BigDecimal rounded(double value, int place, RoundingMode mode) {
        return BigDecimal.valueOf(value).setScale(-place, mode);
    }

    private String written(BigDecimal value) {
        if (!scientific || value.signum() == 0) {
            return value.signum() == 0 ? "0" : value.toPlainString();
        }
        return value.scaleByPowerOfTen(-exponentOf(value)).toPlainString() + "e" + exponentOf(value);
    }
}

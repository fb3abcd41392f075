package dev.holdfast.analysis.result;

import java.util.Optional;

/**
 * One number of a result.
 *
 * @param id its key in JSON and in requirements, in lower case with hyphens
 * @param unit {@link #HOURS}, {@link #PER_HOUR} or {@link #PLAIN}
 * @param interval the 95% confidence interval of an estimate
 */
public record Measure(String id, String label, double value, String unit, Optional<Interval> interval) {
    /** The unit of a time. */
    public static final String HOURS = "h";

    /** The unit of a rate. */
    public static final String PER_HOUR = "1/h";

    /** The unit of a probability, a count or a ratio. */
    public static final String PLAIN = "";

    /** Refuses a value that is not finite: leave the measure out, and say why in a note. */
    public Measure {
        Finite.require(id, value);
    }

    /** A measure that is not an estimate. */
    public Measure(String id, String label, double value, String unit) {
        this(id, label, value, unit, Optional.empty());
    }

    /** The bounds of an estimate. */
    public record Interval(double low, double high) {
        /** Refuses bounds that are not finite. */
        public Interval {
            Finite.require("an interval", low, high);
        }
    }
}

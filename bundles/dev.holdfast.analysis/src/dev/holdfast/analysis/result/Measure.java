package dev.holdfast.analysis.result;

import java.util.Locale;
import java.util.Optional;

/**
 * One number of a result.
 *
 * @param id its key in JSON and in requirements, in lower case with hyphens
 * @param unit {@link #HOURS}, {@link #PER_HOUR} or {@link #PLAIN}
 * @param interval the 95% confidence interval of an estimate
 * @param provenance how it was found, and how it stands to other measures
 */
public record Measure(
        String id, String label, double value, String unit, Optional<Interval> interval, Provenance provenance) {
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

    /** A measure that declares nothing. It is judged by its interval, or else by its value. */
    public Measure(String id, String label, double value, String unit, Optional<Interval> interval) {
        this(id, label, value, unit, interval, Provenance.UNDECLARED);
    }

    /** How it was found; empty if it does not say. */
    public Optional<Method> method() {
        return provenance.method();
    }

    /** The id under which it and its twins are compared and judged. */
    public String quantity() {
        return provenance.twinOf().orElse(id);
    }

    /** How a value is found. Later releases may add methods. */
    public enum Method {
        /** By formulas and decision diagrams, with no approximation of the model. */
        EXACT,
        /** Exactly, with a state space for some or all of the system. */
        MARKOV,
        /** From random draws. It meets a requirement only by its whole interval. */
        SIMULATION,
        /** The true value is for certain on one side of it. */
        BOUND,
        /** By a prescribed or customary formula that may err on either side. */
        HANDBOOK;

        /** Its word in JSON. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A side of the true value. */
    public enum Side {
        /** Above it. */
        HIGH,
        /** Below it. */
        LOW,
        /** Neither side. */
        NONE;

        /** The other side. */
        public Side opposite() {
            return switch (this) {
                case HIGH -> LOW;
                case LOW -> HIGH;
                case NONE -> NONE;
            };
        }
    }

    /** The bounds of an estimate. */
    public record Interval(double low, double high) {
        /** Refuses bounds that are not finite. */
        public Interval {
            Finite.require("an interval", low, high);
        }
    }
}

package dev.holdfast.analysis.quantity;

import dev.holdfast.analysis.InputException;
import dev.holdfast.math.Digits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a quantity measures. */
public enum Dimension {
    /** In hours. */
    TIME("a time", "42 h or 0.5 yr"),
    /** Per hour. */
    RATE("a rate", "1.5e-6 /h, 0.1 /yr or 120 FIT"),
    /** From 0 to 1. */
    PROBABILITY("a probability", "0.95 or 95 %"),
    /** Without a unit. */
    NUMBER("a plain number", "0.5");

    private static final int RECENT = 1024;

    private final String noun;
    private final String examples;
    /** A sweep reads the same texts for each variant. Threads may overwrite each other's entries, which are immutable. */
    private final @Nullable Reading[] recent = new Reading[RECENT];

    private record Reading(String text, double value) {}

    Dimension(String noun, String examples) {
        this.noun = noun;
        this.examples = examples;
    }

    /** Whether quantities of this dimension carry a unit. */
    public boolean hasUnit() {
        return this == TIME || this == RATE;
    }

    /** The value in hours or per hour. A time or a rate must state its unit. Throws {@link InputException}. */
    public double read(String text) {
        int slot = text.hashCode() & RECENT - 1;
        Reading known = recent[slot];
        if (known == null || !known.text.equals(text)) {
            known = new Reading(text, parse(text));
            recent[slot] = known;
        }
        return known.value;
    }

    private double parse(String text) {
        Quantity quantity = Quantity.parse(text);
        if (hasUnit() && quantity.unit().equals(Unit.NONE)) {
            throw new InputException("\"" + text.strip() + "\" has no unit; write " + noun + " such as " + examples);
        }
        return check(quantity, text);
    }

    /** As {@link #read}, but a bare number is in hours or per hour. */
    public double readAssumingHours(String text) {
        return check(Quantity.parse(text), text);
    }

    /** The text, with "h" or "/h" added if it is a bare number and this dimension has a unit. */
    public String complete(String text) {
        boolean bare = hasUnit() && Quantity.parse(text).unit().equals(Unit.NONE);
        return text.strip() + (bare ? this == TIME ? " h" : " /h" : "");
    }

    /** The value of a formula, if it is in range. */
    public double require(double value) {
        return requireRange(value, () -> "the value " + Digits.of(value));
    }

    private double check(Quantity quantity, String text) {
        Supplier<String> quoted = () -> "\"" + text.strip() + "\"";
        Dimension found = quantity.unit().dimension();
        if (found != (hasUnit() ? this : NUMBER) && !quantity.unit().equals(Unit.NONE)) {
            throw new InputException(quoted.get() + " has the wrong unit: it is " + found.noun + ", and " + noun
                    + " such as " + examples + " is needed");
        }
        return requireRange(quantity.value(), quoted);
    }

    private double requireRange(double value, Supplier<String> shown) {
        if (this != NUMBER && value < 0) {
            throw new InputException(shown.get() + " is negative; " + noun + " must be 0 or more");
        }
        if (this == PROBABILITY && value > 1) {
            throw new InputException(shown.get() + " is above 1; write " + noun + " such as " + examples);
        }
        return value;
    }
}

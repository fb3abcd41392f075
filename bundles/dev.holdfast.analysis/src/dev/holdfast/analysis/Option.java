package dev.holdfast.analysis;

/**
 * The declaration of one option of an analysis.
 *
 * @param name how it is written on the command line and in a study, in lower case with hyphens
 * @param defaultValue as a user would type it; empty if the option has no default
 */
public record Option(String name, Type type, String defaultValue, String description) {
    /** What an option holds. */
    public enum Type {
        /** A time; hours if no unit is given. */
        TIME,
        /** A rate; per hour if no unit is given. */
        RATE,
        /** A number from 0 to 1, or a percentage. */
        PROBABILITY,
        /** Any number. */
        NUMBER,
        /** A whole number. */
        INTEGER,
        /** True or false. */
        FLAG,
        /** Any text. */
        TEXT
    }
}

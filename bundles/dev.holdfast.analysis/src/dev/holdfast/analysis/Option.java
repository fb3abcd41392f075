package dev.holdfast.analysis;

import java.util.List;

/**
 * The declaration of one option of an analysis.
 *
 * @param name how it is written on the command line and in a study, in lower case with hyphens
 * @param defaultValue as a user would type it; empty if the option has no default
 * @param choices the values that an option of the type {@link Type#CHOICE} may have
 */
public record Option(String name, Type type, String defaultValue, String description, List<String> choices) {
    /** Copies the list. */
    public Option {
        choices = List.copyOf(choices);
    }

    /** An option of any type but a choice. */
    public Option(String name, Type type, String defaultValue, String description) {
        this(name, type, defaultValue, description, List.of());
    }

    /** A choice among words in lower case, of which the first is the default. */
    public static Option choice(String name, String description, String... choices) {
        return new Option(name, Type.CHOICE, choices[0], description, List.of(choices));
    }

    /** Whether its value is a number, for which a parameter of the model may stand. */
    public boolean isNumeric() {
        return type.compareTo(Type.INTEGER) <= 0;
    }

    /** What an option holds. Later releases may add types. */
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
        TEXT,
        /** One of the option's choices. */
        CHOICE,
        /** A table, read as {@link Rows}. A study holds its text; on the command line it may be the name of a file. */
        TABLE
    }
}

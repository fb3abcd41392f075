package dev.holdfast.analysis;

import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Flag;
import dev.holdfast.analysis.quantity.Quantity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;

/** The checked values of an analysis's options, defaults included. An option without a value reads as empty. */
public final class Options {
    private final Map<String, Object> values = new HashMap<>();

    /**
     * Reads what the user typed.
     *
     * @throws InputException if a name is not declared or a value does not fit its type
     */
    public Options(List<Option> declared, Map<String, String> typed) {
        requireDeclared(declared, typed.keySet());
        for (Option option : declared) {
            String text =
                    typed.getOrDefault(option.name(), option.defaultValue()).strip();
            try {
                if (!text.isEmpty() || typed.containsKey(option.name())) {
                    values.put(option.name(), parse(option.type(), text));
                }
            } catch (InputException e) {
                throw new InputException("option " + option.name() + ": " + e.getMessage());
            }
        }
    }

    /** Throws {@link InputException} unless each name is that of a declared option. */
    public static void requireDeclared(List<Option> declared, Set<String> names) {
        List<String> known = declared.stream().map(Option::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException("there is no option \"" + name + "\"; "
                        + (known.isEmpty() ? "this analysis has none" : "the options are " + String.join(", ", known)));
            }
        }
    }

    private static Object parse(Option.Type type, String text) {
        return switch (type) {
            case TIME -> Dimension.TIME.readAssumingHours(text);
            case RATE -> Dimension.RATE.readAssumingHours(text);
            case PROBABILITY -> Dimension.PROBABILITY.read(text);
            case NUMBER -> Dimension.NUMBER.read(text);
            case INTEGER -> Quantity.parse(text).whole();
            case FLAG -> Flag.parse(text);
            case TEXT -> text;
        };
    }

    /** A time in hours, a rate per hour, a probability or a number. */
    public OptionalDouble number(String name) {
        return values.get(name) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** A whole number. */
    public OptionalLong integer(String name) {
        return values.get(name) instanceof Long number ? OptionalLong.of(number) : OptionalLong.empty();
    }

    /** A flag; false if it has no value. */
    public boolean flag(String name) {
        return Boolean.TRUE.equals(values.get(name));
    }

    /** A text. */
    public Optional<String> text(String name) {
        return values.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }
}

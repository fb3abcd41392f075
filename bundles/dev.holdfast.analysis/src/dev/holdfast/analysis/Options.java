package dev.holdfast.analysis;

import dev.holdfast.analysis.quantity.Dimension;
import dev.holdfast.analysis.quantity.Flag;
import dev.holdfast.analysis.quantity.Quantity;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;

/** The checked values of an analysis's options, defaults included. An option without a value reads as empty. */
public final class Options {
    private final Map<String, Object> values = new HashMap<>();
    private final List<Option> declared;
    private final Map<String, String> typed;

    /**
     * Reads what the user typed.
     *
     * @throws InputException if a name is not declared or a value does not fit its type
     */
    public Options(List<Option> declared, Map<String, String> typed) {
        this.declared = List.copyOf(declared);
        this.typed = Map.copyOf(typed);
        requireDeclared(declared, typed.keySet());
        for (Option option : declared) {
            String text =
                    typed.getOrDefault(option.name(), option.defaultValue()).strip();
            try {
                if (!text.isEmpty() || typed.containsKey(option.name())) {
                    values.put(option.name(), parse(option, text));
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

    /** The declarations of the options, whether they have values or not. */
    public List<Option> declared() {
        return declared;
    }

    /** The same options, with these values in place of their own. A blank one brings back the default. */
    public Options with(Map<String, String> changed) {
        Map<String, String> all = new HashMap<>(typed);
        all.putAll(changed);
        all.values().removeIf(String::isBlank);
        return new Options(declared, all);
    }

    /** The options that have a value, each as it was typed or as its default is, in the order of their declaration. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        declared.stream()
                .filter(option -> values.containsKey(option.name()))
                .forEach(option -> texts.put(
                        option.name(),
                        typed.getOrDefault(option.name(), option.defaultValue()).strip()));
        return texts;
    }

    private static String choose(Option option, String text) {
        return option.choices().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() ->
                        new InputException("\"" + text + "\" is not one of " + String.join(", ", option.choices())));
    }

    private static Object parse(Option option, String text) {
        return switch (option.type()) {
            case TIME -> Dimension.TIME.readAssumingHours(text);
            case RATE -> Dimension.RATE.readAssumingHours(text);
            case PROBABILITY -> Dimension.PROBABILITY.read(text);
            case NUMBER -> Dimension.NUMBER.read(text);
            case INTEGER -> Quantity.parse(text).whole();
            case FLAG -> Flag.parse(text);
            case TEXT -> text;
            case CHOICE -> choose(option, text);
            case TABLE -> new Rows(option.name(), text);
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

    /** A table. */
    public Optional<Rows> table(String name) {
        return values.get(name) instanceof Rows rows ? Optional.of(rows) : Optional.empty();
    }

    /** A text or a choice. */
    public Optional<String> text(String name) {
        return values.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }
}

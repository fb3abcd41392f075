package dev.holdfast.edit.sweep;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Property;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Elements;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a setting or a sweep changes.
 *
 * @param name {@code ID.PROPERTY}, a parameter's id, {@code time}, or an option of the analysis
 * @param property empty for the time and for an option
 */
public record Target(String name, Optional<Property> property) {
    /** The name of the mission time. */
    public static final String TIME = "time";

    /** Reads the name. An option is not checked here. */
    public static Target of(Model model, String name) {
        String typed = name.strip();
        Optional<Property> property = typed.contains(".")
                ? Optional.of(propertyOf(model, typed))
                : model.getParameters().stream()
                        .filter(parameter -> typed.equals(parameter.getId()))
                        .findFirst()
                        .or(() -> only(model.getParameters(), parameter -> typed.equalsIgnoreCase(parameter.getId())))
                        .map(parameter -> Property.named(parameter, "value"));
        return new Target(property.isPresent() ? typed : typed.toLowerCase(Locale.ROOT), property);
    }

    private static <T> Optional<T> only(List<T> all, Predicate<T> wanted) {
        return Optional.of(all.stream().filter(wanted).toList())
                .filter(found -> found.size() == 1)
                .map(found -> found.get(0));
    }

    /** The property that {@code ID.PROPERTY} names. An element may be given by its name, if no other has it. */
    public static Property propertyOf(Model model, String name) {
        int point = name.lastIndexOf('.');
        if (point < 1) {
            throw new InputException("write it as ID.PROPERTY=VALUE");
        }
        String id = name.substring(0, point).strip();
        Element element = Elements.withId(model, id)
                .or(() -> only(Elements.within(model, Element.class), each -> id.equalsIgnoreCase(each.getName())))
                .or(() -> only(Elements.within(model, Element.class), each -> id.equalsIgnoreCase(each.getId())))
                .orElseThrow(() -> new InputException("nothing has the id \"" + id + "\""));
        return Property.named(element, name.substring(point + 1).strip().replace(' ', '-'));
    }
}

package dev.holdfast.edit.sweep;

import dev.holdfast.analysis.InputException;
import dev.holdfast.analysis.Option;
import dev.holdfast.analysis.run.Calculation;
import dev.holdfast.edit.Property;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Elements;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
        return new Target(
                name.strip(),
                name.contains(".")
                        ? Optional.of(propertyOf(model, name))
                        : model.getParameters().stream()
                                .filter(parameter -> name.strip().equals(parameter.getId()))
                                .findFirst()
                                .map(parameter -> Property.named(parameter, "value")));
    }

    /** The property that {@code ID.PROPERTY} names. An element may be given by its name, if no other has it. */
    public static Property propertyOf(Model model, String name) {
        int point = name.lastIndexOf('.');
        if (point < 1) {
            throw new InputException("write it as ID.PROPERTY=VALUE");
        }
        String id = name.substring(0, point).strip();
        Element element = Elements.withId(model, id)
                .or(() -> Optional.of(Elements.within(model, Element.class).stream()
                                .filter(each -> id.equalsIgnoreCase(each.getName()))
                                .toList())
                        .filter(named -> named.size() == 1)
                        .map(named -> named.get(0)))
                .orElseThrow(() -> new InputException("nothing has the id \"" + id + "\""));
        return Property.named(element, name.substring(point + 1).strip().replace(' ', '-'));
    }

    /** The names of all that has a number in the model or in the studies, and so is worth varying. */
    public static List<String> suggestions(Model model, List<Calculation> calculations) {
        Stream<String> options = calculations.stream()
                .flatMap(calculation -> calculation.analysis().options().stream())
                .filter(Option::isNumeric)
                .map(Option::name);
        Stream<String> properties = Elements.within(model, Element.class).stream()
                .filter(element -> element.getId() != null && !(element instanceof Study))
                .flatMap(element -> Property.of(element).stream()
                        .filter(property -> !property.get().isEmpty()
                                && (property.attribute().getEAttributeType() == HoldfastPackage.Literals.QUANTITY_TEXT
                                        || List.of("count", "k").contains(property.name())))
                        .map(property -> element.getId() + "." + property.name()));
        return Stream.of(Stream.of(TIME), options, properties)
                .flatMap(names -> names)
                .distinct()
                .toList();
    }
}

package dev.holdfast.model.check;

import dev.holdfast.analysis.InputException;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.file.Origin;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * Something wrong with one object of a model.
 *
 * @param error whether it stops analysis; otherwise it is a warning
 * @param systems the diagrams in which it arises, each taken as a whole system; empty if it holds wherever the object is
 *     used. Even a warning stops the analysis of these
 */
public record Problem(EObject object, boolean error, String message, List<Diagram> systems) {
    /** A problem that holds wherever the object is used. */
    public Problem(EObject object, boolean error, String message) {
        this(object, error, message, List.of());
    }

    /** The problem that an analysis of the model has reported. */
    public static Problem of(Model model, InputException refusal) {
        return new Problem(
                refusal.elementId()
                        .<EObject>flatMap(id -> Elements.withId(model, id))
                        .orElse(model),
                true,
                refusal.getMessage());
    }

    /** The element at fault, such as {@code component "Fan 1" (fan-1)}; empty for the model as a whole. */
    public String culprit() {
        return Elements.enclosing(object, Element.class)
                .map(element -> {
                    String name = Names.of(element);
                    String id = element.getId();
                    if (name.equalsIgnoreCase(Names.kindOf(element))) {
                        name = id;
                    }
                    return Names.kindOf(element)
                            + (name == null ? "" : " \"" + name + "\"")
                            + (id == null || id.equals(name) ? "" : " (" + id + ")");
                })
                .orElse("");
    }

    /** One line: the file and line, the element, and what is wrong. */
    @Override
    public String toString() {
        String place = Origin.of(object).map(Origin::toString).orElse("");
        return Stream.of(
                        object instanceof Model ? place.replaceFirst(":\\d+$", "") : place,
                        error ? "" : "warning",
                        culprit(),
                        message)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
    }
}

package dev.holdfast.model.meaning;

import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Looks through everything in a model. */
public final class Elements {
    private Elements() {}

    /** The object and all that it contains, in the order of the file. */
    public static List<EObject> within(EObject root) {
        List<EObject> all = new ArrayList<>(List.of(root));
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    /** Those of them that are of a kind. */
    public static <T> List<T> within(EObject root, Class<T> kind) {
        return within(root).stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The element with that id. */
    public static Optional<Element> withId(Model model, String id) {
        return within(model, Element.class).stream()
                .filter(element -> id.equals(element.getId()))
                .findFirst();
    }

    /** The object itself or its nearest container, if that is of the kind. */
    public static <T> Optional<T> enclosing(EObject object, Class<T> kind) {
        return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    /** What a reference of the object points to: nothing, one thing or several. */
    public static List<EObject> targets(EObject owner, EReference reference) {
        Object value = owner.eGet(reference);
        return (value instanceof List<?> many ? many.stream() : Stream.ofNullable(value))
                .map(EObject.class::cast)
                .toList();
    }
}

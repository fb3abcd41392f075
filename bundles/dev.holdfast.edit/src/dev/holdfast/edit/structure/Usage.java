package dev.holdfast.edit.structure;

import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Model;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Who uses what in a model. */
public final class Usage {
    private Usage() {}

    /** The blocks, events and voted groups that stand for the component or diagram, or have it as their voter. */
    public static List<Element> usersOf(Element target, Model model) {
        return Elements.within(model, Element.class).stream()
                .filter(user ->
                        Names.target(user) == target || user instanceof KOutOfN voted && voted.getVoter() == target)
                .toList();
    }

    /** Each place where the event is drawn. */
    public static List<Spot> occurrences(Event event) {
        List<Spot> spots = ((FaultTree) event.eContainer())
                .getEvents().stream()
                        .filter(parent -> Dependencies.of(parent).contains(event))
                        .map(parent -> new Spot(event, parent))
                        .toList();
        return spots.isEmpty() ? List.of(Spot.of(event)) : spots;
    }

    /** Whether nothing below the element is used by anything else in the systems that the element is part of. */
    static boolean isSelfContained(Element element) {
        Set<Element> inside = Dependencies.closure(element);
        Model model = (Model) EcoreUtil.getRootContainer(element);
        return model.getDiagrams().stream()
                .map(Dependencies::closure)
                .filter(system -> system.contains(element))
                .flatMap(Set::stream)
                .filter(other -> !inside.contains(other))
                .flatMap(other -> Dependencies.of(other).stream())
                .noneMatch(below -> below != element && inside.contains(below));
    }

    /** Whether the quantity is the parameter, or a formula that names it. */
    static boolean refersTo(String text, String id) {
        return Quantities.namesIn(text).contains(id);
    }

    /** Calls the action with each quantity that is set in or below the object. */
    static void forEachQuantity(EObject root, BiConsumer<EObject, EAttribute> action) {
        for (EObject object : Elements.within(root)) {
            Quantities.setIn(object).forEach(attribute -> action.accept(object, attribute));
        }
    }
}

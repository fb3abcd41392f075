package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Ids;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Model;
import dev.holdfast.model.Network;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes fields that choose other elements, by name, with a number where names are alike. */
final class ReferenceFields {
    private static final Map<EReference, String> LABELS = Map.of(
            HoldfastPackage.Literals.STUDY__SUBJECT, "Diagram",
            HoldfastPackage.Literals.FAULT_TREE__TOP, "Top event",
            HoldfastPackage.Literals.STATE_GRAPH__INITIAL, "Initial state");

    private ReferenceFields() {}

    private static String labelOf(EReference reference) {
        return LABELS.getOrDefault(reference, Names.capitalised(Names.words(reference.getName())));
    }

    /** One choice must not turn several blocks into repeats of one component, or several links into one. */
    private static Field.Scope scopeOf(EReference reference) {
        return reference.isRequired() || reference.isMany() ? Field.Scope.INDIVIDUAL : Field.Scope.SHARED;
    }

    static Field single(Element owner, EReference reference) {
        String unset = reference.isRequired() ? "" : owner instanceof Study ? "(the first one)" : "(none)";
        return new Field(
                        labelOf(reference),
                        "",
                        Field.Kind.CHOICE,
                        () -> Stream.concat(
                                        reference.isRequired() ? Stream.empty() : Stream.of(unset),
                                        candidates(owner, reference).keySet().stream())
                                .toList(),
                        () -> owner.eIsSet(reference) ? labels(owner, reference) : unset,
                        text -> {
                            Element target = text.isBlank() || text.equals(unset) ? null : find(owner, reference, text);
                            if (target instanceof Diagram
                                    && !(owner instanceof Study)
                                    && Dependencies.closure(target).contains(owner)) {
                                throw new InputException("\"" + text + "\" would then depend on itself");
                            }
                            owner.eSet(
                                    reference,
                                    target == null
                                            ? null
                                            : new Ids((Model) EcoreUtil.getRootContainer(owner)).ensure(target));
                        })
                .withScope(scopeOf(reference));
    }

    static Field several(Element owner, EReference reference) {
        return Field.typed(
                        labelOf(reference),
                        "names, with ; between",
                        () -> labels(owner, reference),
                        text -> owner.eSet(
                                reference,
                                Stream.of(text.split(";"))
                                        .filter(name -> !name.isBlank())
                                        .map(name -> find(owner, reference, name))
                                        .distinct()
                                        .toList()))
                .withScope(scopeOf(reference));
    }

    private static String labels(Element owner, EReference reference) {
        Map<EObject, String> labels = new HashMap<>();
        candidates(owner, reference).forEach((label, element) -> labels.put(element, label));
        return Elements.targets(owner, reference).stream()
                .map(target -> labels.getOrDefault(target, ((Element) target).getId()))
                .collect(Collectors.joining("; "));
    }

    private static Element find(Element owner, EReference reference, String text) {
        return find(candidates(owner, reference), reference.getEReferenceType(), text);
    }

    /** The one that has that title or that id. */
    static <T extends Element> T find(Map<String, T> candidates, EClass kind, String text) {
        return Optional.ofNullable(candidates.get(text.strip()))
                .or(() -> candidates.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(text.strip())
                                || text.strip().equals(entry.getValue().getId()))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElseThrow(
                        () -> new InputException("there is no " + Names.kindOf(kind) + " \"" + text.strip() + "\""));
    }

    private static Map<String, Element> candidates(Element owner, EReference reference) {
        boolean local = HoldfastPackage.Literals.PINNABLE.isSuperTypeOf(reference.getEReferenceType());
        EObject home = !local
                ? EcoreUtil.getRootContainer(owner)
                : owner instanceof Diagram || owner instanceof Network ? owner : owner.eContainer();
        return ElementTitles.distinct(
                home.eContents().stream()
                        .filter(reference.getEReferenceType()::isInstance)
                        .filter(object -> owner instanceof Study || !(object instanceof StateGraph))
                        .map(Element.class::cast)
                        .toList(),
                ElementTitles::standalone);
    }
}

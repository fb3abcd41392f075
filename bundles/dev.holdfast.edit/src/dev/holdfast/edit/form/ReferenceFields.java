package dev.holdfast.edit.form;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Ids;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.Junction;
import dev.holdfast.model.Model;
import dev.holdfast.model.Network;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes fields that choose other elements, by name, or by name and id where names are alike. */
final class ReferenceFields {
    private ReferenceFields() {}

    static Field single(Element owner, EReference reference) {
        return new Field(
                Names.capitalised(reference.getName()),
                "",
                Field.Kind.CHOICE,
                () -> Stream.concat(
                                reference.isRequired() ? Stream.empty() : Stream.of(""),
                                candidates(owner, reference).keySet().stream())
                        .toList(),
                () -> labels(owner, reference),
                text -> {
                    Element target = text.isBlank() ? null : find(owner, reference, text);
                    if (target instanceof Diagram
                            && !(owner instanceof Study)
                            && Dependencies.closure(target).contains(owner)) {
                        throw new InputException("\"" + text + "\" would then depend on itself");
                    }
                    owner.eSet(
                            reference,
                            target == null ? null : new Ids((Model) EcoreUtil.getRootContainer(owner)).ensure(target));
                });
    }

    static Field several(Element owner, EReference reference) {
        return Field.typed(
                Names.capitalised(reference.getName()),
                "names, with ; between",
                () -> labels(owner, reference),
                text -> owner.eSet(
                        reference,
                        Stream.of(text.split(";"))
                                .filter(name -> !name.isBlank())
                                .map(name -> find(owner, reference, name))
                                .distinct()
                                .toList()));
    }

    private static String labels(Element owner, EReference reference) {
        Map<EObject, String> labels = new HashMap<>();
        candidates(owner, reference).forEach((label, element) -> labels.put(element, label));
        return Elements.targets(owner, reference).stream()
                .map(target -> labels.getOrDefault(target, ((Element) target).getId()))
                .collect(Collectors.joining("; "));
    }

    private static Element find(Element owner, EReference reference, String text) {
        Map<String, Element> candidates = candidates(owner, reference);
        return Optional.ofNullable(candidates.get(text))
                .or(() -> candidates.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(text.strip())
                                || text.strip().equals(entry.getValue().getId()))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        "there is no " + Names.kindOf(reference.getEReferenceType()) + " \"" + text.strip() + "\""));
    }

    private static Map<String, Element> candidates(Element owner, EReference reference) {
        boolean local = HoldfastPackage.Literals.PINNABLE.isSuperTypeOf(reference.getEReferenceType());
        EObject home = !local
                ? EcoreUtil.getRootContainer(owner)
                : owner instanceof Diagram || owner instanceof Network ? owner : owner.eContainer();
        Map<String, Element> candidates = new LinkedHashMap<>();
        for (EObject object : home.eContents()) {
            if (reference.getEReferenceType().isInstance(object)
                    && (owner instanceof Study || !(object instanceof StateGraph))) {
                Element element = (Element) object;
                String name =
                        element instanceof Junction && element.getId() != null ? element.getId() : Names.of(element);
                candidates.put(
                        candidates.containsKey(name)
                                ? name + " (" + Objects.requireNonNullElse(element.getId(), candidates.size()) + ")"
                                : name,
                        element);
            }
        }
        return candidates;
    }
}

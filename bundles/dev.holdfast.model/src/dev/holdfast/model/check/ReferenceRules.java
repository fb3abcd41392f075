package dev.holdfast.model.check;

import dev.holdfast.model.Block;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import dev.holdfast.model.Note;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.Study;
import dev.holdfast.model.Transition;
import dev.holdfast.model.file.Origin;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Quantities;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** Ids are well formed and unique, what must be stated is stated, and every reference leads somewhere. */
final class ReferenceRules {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*");

    private final Findings findings;
    private final Map<String, Element> byId = new HashMap<>();

    ReferenceRules(Findings findings) {
        this.findings = findings;
    }

    void check(EObject object) {
        if (object instanceof Element element) {
            checkId(element);
        }
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && !object.eIsSet(feature)) {
                String owner = object instanceof Element ? "it" : "its " + Names.kindOf(object);
                findings.error(object, owner + " has no " + Names.words(ExtendedMetaData.INSTANCE.getName(feature)));
            }
            if (feature instanceof EReference reference && !reference.isContainment()) {
                Elements.targets(object, reference).forEach(target -> checkTarget(object, reference, (Element) target));
            }
        }
    }

    private void checkId(Element element) {
        String id = element.getId();
        if (id == null) {
            findings.require(
                    element instanceof Block
                            || element instanceof Link
                            || element instanceof Transition
                            || element instanceof Note,
                    element,
                    "it has no id");
        } else if (!ID.matcher(id).matches() || element instanceof Parameter && !Quantities.isReference(id)) {
            findings.error(
                    element,
                    "an id may hold only letters, digits, hyphens, points and underscores, and a parameter's starts with a letter");
        } else if (byId.putIfAbsent(id, element) != null) {
            Element first = byId.get(id);
            findings.error(
                    element,
                    "the id \"" + id + "\" is already that of a " + Names.kindOf(first)
                            + Origin.of(first).map(origin -> " at " + origin).orElse(""));
        }
    }

    private void checkTarget(EObject owner, EReference reference, Element target) {
        EObject home = owner instanceof Diagram || owner instanceof Network ? owner : owner.eContainer();
        if (target.eResource() == null) {
            findings.error(owner, reference.getName() + " refers to \"" + target.getId() + "\", which does not exist");
        } else if (target instanceof Pinnable && target.eContainer() != home) {
            findings.error(
                    owner,
                    reference.getName() + " refers to \"" + target.getId() + "\", which is not in the same "
                            + Names.kindOf(home));
        } else if (target instanceof StateGraph && !(owner instanceof Study)) {
            findings.error(
                    owner,
                    "it refers to the state graph \"" + target.getId()
                            + "\"; only a block diagram or a fault tree can be part of another");
        }
    }
}

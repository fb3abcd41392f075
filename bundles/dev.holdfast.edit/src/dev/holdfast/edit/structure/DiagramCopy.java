package dev.holdfast.edit.structure;

import dev.holdfast.edit.Creation;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Model;
import dev.holdfast.model.Study;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Studies;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes another design out of a diagram. */
public final class DiagramCopy {
    private DiagramCopy() {}

    /** Adds a copy of the diagram, with a copy of each of its studies, and returns it. It uses the same components and subdiagrams. */
    public static Diagram of(Diagram original, Creation creation) {
        Model model = creation.model();
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Diagram copy = (Diagram) copier.copy(original);
        Collection<Study> studies = copier.copyAll(Studies.savedFor(original, model));
        copier.copyReferences();
        Set<String> names = model.getDiagrams().stream().map(Names::of).collect(Collectors.toSet());
        copy.setName(IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Names.of(original) + (number == 1 ? " (copy)" : " (copy " + number + ")"))
                .filter(name -> !names.contains(name))
                .findFirst()
                .orElseThrow());
        creation.ids().assign(copy, copy.getName());
        for (Element element : Stream.concat(Elements.within(copy, Element.class).stream(), studies.stream())
                .toList()) {
            if (element != copy && element.getId() != null) {
                // An element without a name is shown by its id, and must still read as it did.
                String shown = Names.of(element);
                creation.ids().assign(element, copy.getId() + " " + element.getId());
                if (!Names.of(element).equals(shown)) {
                    element.setName(shown);
                }
            }
        }
        studies.forEach(study -> study.setSubject(copy));
        model.getDiagrams().add(copy);
        model.getStudies().addAll(studies);
        return copy;
    }
}

package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.model.Block;
import dev.holdfast.model.Component;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.KOutOfN;
import dev.holdfast.model.Model;
import dev.holdfast.model.Parameter;
import dev.holdfast.model.State;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.model.meaning.Studies;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Deletes anything, and leaves no reference to it. */
public final class Removal {
    private final Creation creation;
    private final Model model;

    /** Edits the model of the creation. */
    public Removal(Creation creation) {
        this.creation = creation;
        model = creation.model();
    }

    /** A component outlives its last block, so that its data are not lost, unless it has none. */
    public void delete(List<Spot> spots) {
        Set<Element> affected = new HashSet<>();
        spots.forEach(
                spot -> Dependencies.walk(spot.element(), Dependencies::of, affected, element -> {}, cycle -> {}));
        Set<Element> chosen = spots.stream().map(Spot::element).collect(Collectors.toSet());
        for (Spot spot : spots) {
            if (spot.element().eResource() != null
                    && !EcoreUtil.isAncestor(chosen, spot.element().eContainer())) {
                delete(spot);
            } else if (spot.parent() instanceof Gate gate) {
                gate.getInputs().remove(spot.element());
            }
        }
        for (Component component : List.copyOf(model.getComponents())) {
            if (affected.contains(component)
                    && component.eContents().isEmpty()
                    && component.getDescription() == null
                    && Usage.usersOf(component, model).isEmpty()) {
                deleteComponent(component);
            }
        }
    }

    private void delete(Spot spot) {
        Element element = spot.element();
        if (element instanceof Block block) {
            new Nesting(creation).remove(block);
        } else if (element instanceof Event event) {
            // An event that is named without a place goes wherever it occurs.
            (spot.parent() == null ? Usage.occurrences(event) : List.of(spot)).forEach(TreeEdits::remove);
        } else if (element instanceof State state) {
            GraphEdits.remove(state);
        } else if (spot.parent() instanceof KOutOfN voted) {
            voted.setVoter(null);
        } else if (element instanceof Component component) {
            deleteComponent(component);
        } else if (element instanceof Diagram diagram) {
            deleteDiagram(diagram);
        } else {
            if (element instanceof Parameter parameter) {
                requireUnused(parameter);
            }
            EcoreUtil.remove(element);
        }
    }

    private void deleteComponent(Component component) {
        for (Element user : Usage.usersOf(component, model)) {
            if (user instanceof KOutOfN voted) {
                voted.setVoter(null);
            } else if (user.eResource() != null) {
                delete(Spot.of(user));
            }
        }
        model.getCommonCauseGroups().forEach(group -> group.getMembers().remove(component));
        model.getComponents().remove(component);
    }

    private void deleteDiagram(Diagram diagram) {
        for (Element user : Usage.usersOf(diagram, model)) {
            Diagram home = Elements.enclosing(user, Diagram.class).orElseThrow();
            if (home != diagram) {
                throw new InputException(
                        "\"" + Names.of(diagram) + "\" is part of \"" + Names.of(home) + "\"; delete it there first.");
            }
        }
        model.getStudies()
                .removeAll(model.getStudies().stream()
                        .filter(study -> Studies.subjectOf(study, model) == diagram)
                        .toList());
        model.getDiagrams().remove(diagram);
    }

    private void requireUnused(Parameter parameter) {
        Usage.forEachQuantity(model, (owner, attribute) -> {
            if (Usage.refersTo(owner.eGet(attribute).toString(), parameter.getId())) {
                throw new InputException("The parameter " + parameter.getId() + " is used by "
                        + Elements.enclosing(owner, Element.class)
                                .map(user -> "\"" + Names.of(user) + "\"")
                                .orElse("the model")
                        + ".");
            }
        });
    }
}

package dev.holdfast.edit.structure;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.model.BlockDiagram;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.DiagramKind;
import dev.holdfast.model.meaning.ElementKind;
import dev.holdfast.model.meaning.Names;
import java.util.HashSet;

/** Turns a block diagram into its fault tree, and back. The new diagram uses the same components as the old one. */
public final class Conversion {
    private Conversion() {}

    /** Adds the diagram's dual to the model, and returns it. */
    public static Diagram of(Diagram diagram, Creation creation) {
        if (diagram instanceof StateGraph || Dependencies.of(diagram).isEmpty()) {
            throw new InputException("Only a block diagram or a fault tree that is not empty can be converted.");
        }
        Dependencies.walk(
                diagram,
                Dependencies::of,
                new HashSet<>(),
                element -> {
                    if (element.eResource() == null || element instanceof Pinnable && isIncomplete(element)) {
                        throw new InputException("\"" + Names.of(element)
                                + "\" is missing or incomplete; mend the diagram's errors first.");
                    }
                },
                cycle -> {
                    throw new InputException("\"" + Names.of(cycle.get(0)) + "\" depends on itself; mend that first.");
                });
        return switch (DiagramKind.of(diagram)) {
            case BLOCK_DIAGRAM -> new BlocksToTree(creation, (BlockDiagram) diagram).convert();
            case FAULT_TREE -> new TreeToBlocks(creation, (FaultTree) diagram).convert();
            case STATE_GRAPH -> throw ElementKind.misplaced(diagram);
        };
    }

    private static boolean isIncomplete(Element element) {
        return element.eClass().getEAllStructuralFeatures().stream()
                        .anyMatch(feature -> feature.isRequired() && !element.eIsSet(feature))
                || element instanceof Gate gate && Dependencies.takesK(gate.getKind()) && gate.getK() == null;
    }

    /** Names a new diagram after its source, and adds it to the model. */
    static <T extends Diagram> T add(T diagram, String name, Creation creation) {
        diagram.setName(name);
        creation.model().getDiagrams().add(creation.ids().assign(diagram, name));
        return diagram;
    }
}

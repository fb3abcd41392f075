package dev.holdfast.workbench;

import dev.holdfast.edit.document.LiveBasis;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.meaning.DiagramKind;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;

/** What the user has chosen to see on diagrams. */
public final class CanvasChoices {
    private static final String BY_IMPORTANCE = "colourByImportance";

    private CanvasChoices() {}

    /** Whether blocks, events and states are coloured by their criticality. */
    public static boolean isColouring() {
        return Folders.preferences().getBoolean(BY_IMPORTANCE, true);
    }

    /** Switches that on or off. */
    public static void setColouring(boolean on) {
        Folders.remember(BY_IMPORTANCE, Boolean.toString(on));
    }

    /** Which value the diagram shows. */
    public static LiveBasis basisOf(Diagram diagram) {
        String chosen = Folders.preferences().get(keyOf(diagram), "");
        return Stream.of(LiveBasis.values())
                .filter(basis -> basis.name().equals(chosen))
                .findFirst()
                .orElse(LiveBasis.usualFor(diagram));
    }

    /** Remembers another choice, for all diagrams of its kind. */
    public static void setBasis(Diagram diagram, LiveBasis basis) {
        Folders.remember(keyOf(diagram), basis.name());
    }

    /** State graphs have a choice of their own, since their reliability is not one without repair. */
    private static String keyOf(Diagram diagram) {
        return switch (DiagramKind.of(diagram)) {
            case BLOCK_DIAGRAM, FAULT_TREE -> "structureBasis";
            case STATE_GRAPH -> "graphBasis";
        };
    }

    /** Runs the action after each choice that changes how the diagram looks, for as long as the control lasts. */
    public static void follow(Diagram diagram, Control owner, Runnable action) {
        Stream.of(BY_IMPORTANCE, keyOf(diagram)).forEach(key -> Folders.follow(key, owner, action));
        DisplayDigits.follow(owner, action);
    }
}

package dev.holdfast.drawing.layout;

import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Elements;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;

/** Which gates of a fault tree to collapse. */
public final class Folding {
    private static final int LARGEST_SHOWN_WHOLE = 60;
    private static final int COLUMNS = 9;

    private Folding() {}

    /** For a large tree, all but the gates nearest the top: drawn whole, a window would show of it little but wires. */
    public static Set<Element> atFirst(Diagram diagram) {
        Set<Element> collapsed = new HashSet<>();
        if (diagram instanceof FaultTree tree
                && tree.getEvents().size() > LARGEST_SHOWN_WHOLE
                && tree.getTop() != null) {
            tree.getEvents().stream().filter(Gate.class::isInstance).forEach(collapsed::add);
            Deque<Element> pending = new ArrayDeque<>(List.of(tree.getTop()));
            int columns = 1;
            for (int tried = 0; tried < LARGEST_SHOWN_WHOLE && !pending.isEmpty(); tried++) {
                Element gate = pending.remove();
                List<Element> inputs = Dependencies.of(gate);
                if ((gate == tree.getTop() || columns + inputs.size() - 1 <= COLUMNS) && collapsed.remove(gate)) {
                    columns += inputs.size() - 1;
                    pending.addAll(inputs);
                }
            }
        }
        return collapsed;
    }

    /** Every gate but the top, so that the top's inputs are all that shows. */
    public static Set<Element> all(FaultTree tree) {
        return tree.getEvents().stream()
                .filter(event -> event instanceof Gate gate
                        && gate != tree.getTop()
                        && !gate.getInputs().isEmpty())
                .collect(Collectors.toSet());
    }

    /** Everything in the diagram that has one of the elements below it. */
    public static Set<Element> above(Set<EObject> elements, Diagram diagram) {
        Set<Element> above = new HashSet<>();
        Set<Element> seen = new HashSet<>();
        for (Element start : Elements.within(diagram, Event.class)) {
            Dependencies.walk(
                    start,
                    Dependencies::of,
                    seen,
                    element -> {
                        if (Dependencies.of(element).stream()
                                .anyMatch(input -> above.contains(input) || elements.contains(input))) {
                            above.add(element);
                        }
                    },
                    cycle -> {});
        }
        return above;
    }
}

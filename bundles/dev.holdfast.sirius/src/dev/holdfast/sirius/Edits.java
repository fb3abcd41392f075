package dev.holdfast.sirius;

import dev.holdfast.analysis.InputException;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.document.Document;
import dev.holdfast.edit.form.PropertyFields;
import dev.holdfast.edit.structure.GraphEdits;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Removal;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.edit.structure.TreeEdits;
import dev.holdfast.edit.structure.Usage;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.Model;
import dev.holdfast.model.Network;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.meaning.Names;
import dev.holdfast.workbench.widgets.FileChooser;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** The services behind the tools. Each hands over to a shared edit operation, and returns the element that it was called on. */
public final class Edits {

    private static Element edit(Element element, Consumer<Creation> operation) {
        try {
            Document.editOnce((Model) EcoreUtil.getRootContainer(element), operation);
        } catch (InputException e) {
            Optional.ofNullable(Display.getCurrent())
                    .orElseThrow(() -> e)
                    .asyncExec(() -> MessageDialog.openError(
                            FileChooser.shell(),
                            "Not Changed",
                            LegacyActionTools.escapeMnemonics(Names.capitalised(e.getMessage()))));
        }
        return element;
    }

    /** Adds the {@link Stencil} of that name: into a diagram, a group or a gate, and after anything else. */
    public Element addStencil(Element place, String stencil) {
        boolean holds =
                place instanceof Diagram || place instanceof Group || place instanceof Network || place instanceof Gate;
        Spot anchor = place instanceof Event event
                ? Usage.occurrences(event).stream().findFirst().orElse(Spot.of(place))
                : Spot.of(place);
        return edit(
                place,
                creation -> Stencil.valueOf(stencil)
                        .add(creation, new Placement(anchor, holds ? Placement.Side.INSIDE : Placement.Side.AFTER)));
    }

    /** Whether a link, a transition or a gate's input may join the two. */
    public boolean mayConnect(Element from, Element to) {
        return from instanceof Gate
                ? to instanceof Event && from != to
                : GraphEdits.nodeOf(from)
                        .flatMap(one -> GraphEdits.nodeOf(to).filter(other -> GraphEdits.canConnect(one, other)))
                        .isPresent();
    }

    /** Joins them. */
    public Element connect(Element from, Element to) {
        return edit(from, creation -> {
            if (from instanceof Gate gate) {
                new TreeEdits(creation).insert((Event) to, Placement.of(gate, Placement.Side.INSIDE));
            } else {
                new GraphEdits(creation).connect(nodeOf(from), nodeOf(to));
            }
        });
    }

    private static Pinnable nodeOf(Element element) {
        return GraphEdits.nodeOf(element)
                .orElseThrow(() -> new InputException("Only states, and the blocks of a network, can be linked."));
    }

    /** Gives a link or a transition other ends. */
    public Element reconnect(Element connection, Element from, Element to) {
        return edit(connection, creation -> new GraphEdits(creation).reconnect(connection, nodeOf(from), nodeOf(to)));
    }

    /** Moves one of the gate's inputs to another gate. */
    public Element moveInput(Event gate, Event input, Event other) {
        return edit(
                gate,
                creation -> new TreeEdits(creation)
                        .move(List.of(new Spot(input, gate)), Placement.of(other, Placement.Side.INSIDE)));
    }

    /** Puts another event in the place of one of the gate's inputs. */
    public Element replaceInput(Event gate, Event input, Event other) {
        return edit(gate, creation -> {
            new TreeEdits(creation).insert(other, new Placement(new Spot(input, gate), Placement.Side.AFTER));
            new Removal(creation).delete(List.of(new Spot(input, gate)));
        });
    }

    /** Takes one input from the gate. */
    public Element removeInput(Event gate, Event input) {
        return edit(gate, creation -> new Removal(creation).delete(List.of(new Spot(input, gate))));
    }

    /** Deletes the element, wherever it occurs. */
    public Element remove(Element element) {
        List<Spot> places = element instanceof Event event ? Usage.occurrences(event) : List.of();
        return edit(
                element,
                creation -> new Removal(creation).delete(places.isEmpty() ? List.of(Spot.of(element)) : places));
    }

    /** Takes what was typed on the element: a name, a rate or a count. */
    public Element retype(Element element, String text) {
        return edit(element, creation -> PropertyFields.name(element).setter().accept(text));
    }
}

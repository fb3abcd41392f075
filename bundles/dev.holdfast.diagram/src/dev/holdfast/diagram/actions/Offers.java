package dev.holdfast.diagram.actions;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.diagram.policies.ConnectPolicy;
import dev.holdfast.edit.structure.BlockEdits;
import dev.holdfast.edit.structure.Conversion;
import dev.holdfast.edit.structure.GraphEdits;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.edit.structure.TreeEdits;
import dev.holdfast.model.Block;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Link;
import dev.holdfast.model.Model;
import dev.holdfast.model.Note;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.DiagramKind;
import dev.holdfast.model.meaning.Elements;
import dev.holdfast.model.meaning.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Everything that can be done to a pane's selection as it is now, in groups. */
final class Offers {
    private Offers() {}

    static List<List<Offer>> of(DiagramPane pane) {
        Diagram diagram = pane.scene().diagram();
        List<Offer> specific =
                switch (DiagramKind.of(diagram)) {
                    case BLOCK_DIAGRAM -> new BlockOffers(pane).all();
                    case FAULT_TREE -> new TreeOffers(pane).all();
                    case STATE_GRAPH -> List.of();
                };
        return List.of(
                adding(pane, diagram),
                specific,
                new CommonCauseOffers(pane).all(),
                graph(pane, diagram),
                viewing(pane, diagram));
    }

    private static List<Offer> adding(DiagramPane pane, Diagram diagram) {
        List<Offer> offers = new ArrayList<>();
        for (Stencil stencil : Stencil.forDiagram(diagram)) {
            int keys =
                    switch (stencil) {
                        case BLOCK, BASIC_EVENT, UP_STATE -> SWT.MOD1 | SWT.CR;
                        case OR, DOWN_STATE -> SWT.SHIFT | SWT.CR;
                        case AND -> SWT.MOD1 | SWT.SHIFT | SWT.CR;
                        default -> 0;
                    };
            offers.add(new Offer("Add", stencil.label(), keys, () -> pane.add(stencil, pane.insertionPoint())));
        }
        if (!(diagram instanceof StateGraph)) {
            offers.add(new Offer("Add", "Existing…", SWT.MOD1 | 'E', () -> addExisting(pane, diagram)));
        }
        return offers;
    }

    /** The same component, diagram or gate once more. */
    private static void addExisting(DiagramPane pane, Diagram diagram) {
        Model model = (Model) diagram.eContainer();
        List<Element> candidates = new ArrayList<>(model.getComponents());
        model.getDiagrams().stream()
                .filter(other -> !(other instanceof StateGraph)
                        && !Dependencies.closure(other).contains(diagram))
                .forEach(candidates::add);
        if (diagram instanceof FaultTree tree) {
            tree.getEvents().stream()
                    .filter(event -> Names.target(event) == null)
                    .forEach(candidates::add);
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                pane.getShell(),
                LabelProvider.createTextProvider(
                        element -> Names.of((Element) element) + " – " + Names.kindOf((Element) element)));
        dialog.setTitle("Add Existing");
        dialog.setMessage("What is used twice is one thing, and fails once.");
        dialog.setHelpAvailable(false);
        dialog.setElements(candidates.toArray());
        Placement placement = pane.insertionPoint();
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Element chosen) {
            pane.edit("Add " + Names.of(chosen), creation -> {
                if (diagram instanceof FaultTree) {
                    Event event = chosen instanceof Event existing ? existing : creation.eventFor(chosen);
                    new TreeEdits(creation).insert(event, placement);
                    return List.of(event);
                }
                Block block = creation.blockFor(chosen);
                new BlockEdits(creation).insert(block, placement);
                return List.of(block);
            });
        }
    }

    private static List<Offer> graph(DiagramPane pane, Diagram diagram) {
        List<Offer> offers = new ArrayList<>();
        List<Element> selected = pane.selection().stream().map(Spot::element).toList();
        List<Pinnable> nodes = selected.stream()
                .flatMap(element -> GraphEdits.nodeOf(element).stream())
                .distinct()
                .toList();
        if (nodes.size() == 2 && GraphEdits.canConnect(nodes.get(0), nodes.get(1))) {
            offers.add(new Offer(
                    "", "Connect", SWT.MOD1 | 'L', () -> ConnectPolicy.connect(pane, nodes.get(0), nodes.get(1))));
        }
        if (selected.size() == 1 && selected.get(0) instanceof State state) {
            offers.add(Offer.change(
                    pane,
                    "",
                    "Make Initial",
                    0,
                    creation -> ((StateGraph) diagram).setInitial(creation.ids().ensure(state))));
            offers.add(Offer.change(
                    pane, "", state.isDown() ? "Make Up" : "Make Down", 0, creation -> state.setDown(!state.isDown())));
        }
        if (selected.size() == 1 && selected.get(0) instanceof Link link) {
            offers.add(Offer.change(
                    pane,
                    "",
                    link.isTwoWay() ? "Make One-Way" : "Make Two-Way",
                    0,
                    creation -> link.setTwoWay(!link.isTwoWay())));
        }
        List<Pinnable> pinned = (selected.isEmpty()
                        ? Stream.of(diagram)
                        : Stream.concat(selected.stream(), nodes.stream()))
                .flatMap(element -> Elements.within(element, Pinnable.class).stream())
                .filter(node -> node.getX() != null && !(node instanceof Note))
                .toList();
        if (!pinned.isEmpty()) {
            offers.add(Offer.change(
                    pane,
                    "",
                    selected.isEmpty() ? "Unpin All" : "Unpin",
                    0,
                    creation -> pinned.forEach(GraphEdits::unpin)));
        }
        return offers;
    }

    private static List<Offer> viewing(DiagramPane pane, Diagram diagram) {
        List<Offer> offers = new ArrayList<>();
        if (pane.selection().size() == 1
                && Names.target(pane.selection().get(0).element()) instanceof Diagram other
                && other.eResource() != null) {
            offers.add(new Offer(
                    "", "Open " + Names.kindOf(other), SWT.CR, () -> pane.host().open(other)));
        }
        if (pane.selection().isEmpty() && !(diagram instanceof StateGraph)) {
            String label = diagram instanceof FaultTree ? "Convert to Block Diagram" : "Convert to Fault Tree";
            offers.add(new Offer(
                    "",
                    label,
                    0,
                    () -> pane.host()
                            .edit(label, creation -> Conversion.of(diagram, creation))
                            .ifPresent(pane.host()::open)));
        }
        return offers;
    }
}

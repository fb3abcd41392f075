package dev.holdfast.diagram.actions;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.drawing.layout.Folding;
import dev.holdfast.edit.Property;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.edit.structure.TreeEdits;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Gate;
import dev.holdfast.model.HouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;

/** What can be done to selected events. */
record TreeOffers(DiagramPane pane) {
    List<Offer> all() {
        List<Offer> offers = new ArrayList<>();
        Set<Element> foldable = Folding.all((FaultTree) pane.scene().diagram());
        if (!Set.copyOf(pane.collapsed()).containsAll(foldable)) {
            offers.add(new Offer("", "Collapse All", SWT.MOD3 | SWT.ARROW_UP, () -> pane.setCollapsed(foldable)));
        }
        if (!pane.collapsed().isEmpty()) {
            offers.add(new Offer("", "Expand All", SWT.MOD3 | SWT.ARROW_DOWN, () -> pane.setCollapsed(Set.of())));
        }
        List<Spot> spots = pane.selection().stream()
                .filter(spot -> spot.element() instanceof Event)
                .toList();
        if (spots.isEmpty()) {
            return offers;
        }
        List<Element> gates =
                spots.stream().map(Spot::element).filter(Gate.class::isInstance).toList();
        for (Stencil stencil : Stencil.values()) {
            stencil.gateKind().ifPresent(kind -> {
                offers.add(Offer.edit(
                        pane,
                        "Put under",
                        stencil.label(),
                        0,
                        creation -> List.of(new TreeEdits(creation).wrap(spots, kind))));
                if (!gates.isEmpty()) {
                    offers.add(Offer.change(
                            pane,
                            "Change to",
                            stencil.label(),
                            SWT.MOD3 | ('1' + stencil.ordinal() - Stencil.OR.ordinal()),
                            creation -> gates.forEach(
                                    gate -> Property.named(gate, "kind").set(kind.getLiteral()))));
                }
            });
        }
        if (!gates.isEmpty()) {
            offers.add(new Offer(
                    "",
                    pane.collapsed().contains(gates.get(0)) ? "Expand" : "Collapse",
                    SWT.CR,
                    () -> pane.toggleCollapsed(gates)));
        }
        if (spots.size() == 1) {
            addForOne(spots.get(0), offers);
        }
        return offers;
    }

    private void addForOne(Spot spot, List<Offer> offers) {
        offers.add(Offer.edit(
                pane, "", "Duplicate", SWT.MOD1 | 'D', creation -> List.of(new TreeEdits(creation).duplicate(spot))));
        if (spot.element() instanceof Gate gate && spot.parent() != null) {
            offers.add(Offer.edit(
                    pane,
                    "",
                    "Move to a Tree of Its Own",
                    0,
                    creation -> List.of(new TreeEdits(creation).extract(gate))));
        }
        if (spot.element() instanceof HouseEvent house) {
            offers.add(Offer.change(
                    pane,
                    "",
                    house.isOccurs() ? "Switch Off" : "Switch On",
                    0,
                    creation -> house.setOccurs(!house.isOccurs())));
        }
        FaultTree tree = (FaultTree) spot.element().eContainer();
        if (spot.parent() == null && tree.getTop() != spot.element()) {
            offers.add(Offer.change(pane, "", "Make Top Event", 0, creation -> tree.setTop((Event) spot.element())));
        }
        offers.add(Offer.change(
                pane, "Move", "Left", SWT.MOD3 | SWT.ARROW_LEFT, creation -> new TreeEdits(creation).shift(spot, -1)));
        offers.add(Offer.change(
                pane, "Move", "Right", SWT.MOD3 | SWT.ARROW_RIGHT, creation -> new TreeEdits(creation).shift(spot, 1)));
    }
}

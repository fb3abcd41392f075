package dev.holdfast.diagram.policies;

import dev.holdfast.diagram.DiagramPane;
import dev.holdfast.diagram.figures.Cue;
import dev.holdfast.drawing.layout.Pinning;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Slot;
import dev.holdfast.edit.Creation;
import dev.holdfast.edit.structure.BlockEdits;
import dev.holdfast.edit.structure.Clip;
import dev.holdfast.edit.structure.Paste;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.edit.structure.Stencil;
import dev.holdfast.edit.structure.TreeEdits;
import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.Junction;
import dev.holdfast.model.Network;
import dev.holdfast.model.Note;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.State;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.GraphicalEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.requests.DropRequest;
import org.jspecify.annotations.Nullable;

/** Takes new and dragged elements at the nearest slot. A note, a state or a node of a network is pinned where it lands. */
public final class DropPolicy extends GraphicalEditPolicy {

    private final DiagramPane pane;
    private @Nullable Cue cue;

    /** The policy of the pane's scene. */
    public DropPolicy(DiagramPane pane) {
        this.pane = pane;
    }

    private static boolean isDrop(Request request) {
        return List.of(REQ_CREATE, REQ_ADD, REQ_MOVE, REQ_CLONE).contains(request.getType());
    }

    @Override
    public @Nullable EditPart getTargetEditPart(Request request) {
        return isDrop(request) ? getHost() : null;
    }

    @Override
    public @Nullable Command getCommand(Request request) {
        if (!isDrop(request)) {
            return null;
        }
        if (isPinning(request)) {
            Point delta = ((ChangeBoundsRequest) request)
                    .getMoveDelta()
                    .getScaled(1 / pane.zoom().factor());
            return new EditCommand(() -> pin(delta));
        }
        return slot(request)
                .map(slot -> new EditCommand(() -> drop(request, slot.placement())))
                .orElse(null);
    }

    private List<Spot> dragged() {
        return pane.selection().stream()
                .filter(spot -> spot.element() instanceof Pinnable)
                .toList();
    }

    private List<Spot> withoutNotes() {
        return dragged().stream()
                .filter(spot -> !(spot.element() instanceof Note))
                .toList();
    }

    private boolean isPinning(Request request) {
        if (!(request instanceof ChangeBoundsRequest)
                || REQ_CLONE.equals(request.getType())
                || dragged().isEmpty()) {
            return false;
        }
        Point point = locationOf(request);
        return dragged().stream()
                .map(Spot::element)
                .allMatch(element -> element instanceof State
                        || element instanceof Note
                        || element.eContainer() instanceof Network network
                                && (element instanceof Junction || !isFarFrom(network, point)));
    }

    /** A node may be dragged a little way out, since its network grows to hold it. */
    private boolean isFarFrom(Network network, Point point) {
        java.awt.Rectangle frame = new java.awt.Rectangle(
                pane.scene().glyphs().get(Glyph.Key.of(network)).bounds());
        frame.grow(120, 120);
        return !frame.contains(point.x, point.y);
    }

    private Point locationOf(Request request) {
        Point point = ((DropRequest) request).getLocation().getCopy();
        getHostFigure().translateToRelative(point);
        return point;
    }

    private Optional<Slot> slot(Request request) {
        Point point = locationOf(request);
        if (request instanceof CreateRequest create
                ? create.getNewObject() == Stencil.NOTE
                : !dragged().isEmpty() && withoutNotes().isEmpty()) {
            return Optional.of(Slot.anywhere(pane.scene()));
        }
        if (request instanceof CreateRequest create) {
            boolean gate = ((Stencil) create.getNewObject()).gateKind().isPresent();
            return Slot.nearest(pane.scene(), point.x, point.y, placement -> gate || !isAboveEvent(placement));
        }
        Set<Element> moving = REQ_CLONE.equals(request.getType())
                ? new HashSet<>()
                : dragged().stream().map(Spot::element).collect(Collectors.toSet());
        return dragged().isEmpty()
                ? Optional.empty()
                : Slot.nearest(pane.scene(), point.x, point.y, placement -> !isAboveEvent(placement))
                        .filter(slot -> !EcoreUtil.isAncestor(
                                moving, slot.placement().anchor().element()));
    }

    private static boolean isAboveEvent(Placement placement) {
        return placement.side() == Side.ABOVE && placement.anchor().element() instanceof Event;
    }

    private void drop(Request request, Placement placement) {
        Point point = locationOf(request);
        UnaryOperator<Function<Creation, List<? extends Element>>> landing =
                operation -> creation -> new Pinning(pane.scene())
                        .drop(placement, new java.awt.Point(point.x, point.y), () -> operation.apply(creation));
        if (request instanceof CreateRequest create) {
            Stencil stencil = (Stencil) create.getNewObject();
            pane.add(stencil, landing.apply(creation -> List.of(stencil.add(creation, placement))));
        } else if (!REQ_CLONE.equals(request.getType())) {
            pane.edit("Move", landing.apply(creation -> move(creation, placement)));
        } else if (pane.scene().diagram() instanceof FaultTree
                && !withoutNotes().isEmpty()) {
            List<Element> events = withoutNotes().stream().map(Spot::element).toList();
            pane.edit("Reuse", creation -> {
                events.forEach(event -> new TreeEdits(creation).insert((Event) event, placement));
                return events;
            });
        } else {
            pane.edit("Copy", landing.apply(creation -> new Paste(creation, Clip.of(dragged()), false).at(placement)));
        }
    }

    private List<Element> move(Creation creation, Placement placement) {
        List<Spot> spots = withoutNotes();
        List<Element> elements = spots.stream().map(Spot::element).toList();
        if (pane.scene().diagram() instanceof FaultTree) {
            new TreeEdits(creation)
                    .move(
                            spots.stream()
                                    .filter(spot -> !elements.contains(spot.parent()))
                                    .toList(),
                            placement);
        } else {
            new BlockEdits(creation)
                    .move(elements.stream().map(Block.class::cast).toList(), placement);
        }
        return elements;
    }

    private void pin(Point delta) {
        List<Pinnable> elements =
                dragged().stream().map(spot -> (Pinnable) spot.element()).toList();
        pane.edit("Move", creation -> {
            new Pinning(pane.scene()).move(elements, delta.x, delta.y);
            return List.of();
        });
    }

    @Override
    public void showTargetFeedback(Request request) {
        eraseTargetFeedback(request);
        if (isDrop(request) && !isPinning(request)) {
            slot(request).map(Slot::mark).ifPresent(mark -> {
                Rectangle area = new Rectangle(mark.x, mark.y, mark.width, mark.height);
                getHostFigure().translateToAbsolute(area);
                getFeedbackLayer().translateToRelative(area);
                cue = new Cue(area);
                addFeedback(cue);
            });
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        if (cue != null) {
            removeFeedback(cue);
            cue = null;
        }
    }
}

package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.route.Obstacle;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.GraphEdits;
import dev.holdfast.edit.structure.Placement;
import dev.holdfast.model.Block;
import dev.holdfast.model.Element;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import dev.holdfast.model.Note;
import dev.holdfast.model.Pinnable;
import dev.holdfast.model.State;
import dev.holdfast.model.StateGraph;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Turns what the mouse does on a scene into pins. The first such edit pins every node of its network or state graph
 * where it is, so that only what the user has touched moves. Call it within an edit, with the scene from before.
 */
public record Pinning(Scene scene) {
    private static final int GRID = 10;
    private static final int MAGNET = 8;
    private static final int FARTHEST = 1_000_000;

    static Optional<Point> pinOf(Pinnable element) {
        return element.getX() == null || element.getY() == null
                ? Optional.empty()
                : Optional.of(new Point(bounded(element.getX()), bounded(element.getY())));
    }

    private static int bounded(int coordinate) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    }

    private static List<? extends Pinnable> nodesOf(EObject graph) {
        return graph instanceof Network network
                ? network.getNodes()
                : graph instanceof StateGraph states ? states.getStates() : List.of();
    }

    /** Pins each node of the network or state graph where it is drawn. */
    public void hold(EObject graph) {
        nodesOf(graph).stream()
                .filter(node -> scene.glyphs().containsKey(Glyph.Key.of(node)))
                .forEach(node -> pin(node, placeOf(node)));
    }

    /** Moves nodes, states and notes by that much. */
    public void move(List<? extends Pinnable> elements, int dx, int dy) {
        Map<EObject, Map<Pinnable, Rectangle>> wanted = new LinkedHashMap<>();
        for (Pinnable element : elements) {
            Rectangle place = placeOf(element);
            place.translate(dx, dy);
            if (element instanceof Note) {
                pinNote(element, place.getLocation());
            } else {
                wanted.computeIfAbsent(element.eContainer(), key -> new LinkedHashMap<>())
                        .put(element, place);
            }
        }
        wanted.forEach((graph, places) -> {
            hold(graph);
            settle(graph, places);
        });
    }

    /**
     * Runs an operation that adds elements at the placement. Notes, and new nodes of a network or state graph that the
     * placement is open ground of, are then centred on the point of the scene.
     */
    public List<? extends Element> drop(Placement placement, Point at, Supplier<List<? extends Element>> operation) {
        Element anchor = placement.anchor().element();
        EObject graph = anchor instanceof Link ? anchor.eContainer() : anchor;
        Set<Pinnable> before = new HashSet<>(nodesOf(graph));
        List<? extends Element> added = operation.get();
        added.stream()
                .filter(Note.class::isInstance)
                .map(Note.class::cast)
                .forEach(note ->
                        pinNote(note, centred(NoteLayout.sizeOf(note), at).getLocation()));
        Map<Pinnable, Rectangle> wanted = new LinkedHashMap<>();
        for (Pinnable node : placement.side() == Placement.Side.INSIDE ? nodesOf(graph) : List.<Pinnable>of()) {
            if (!before.contains(node) && added.stream().anyMatch(element -> EcoreUtil.isAncestor(node, element))) {
                Point origin = scene.originNear(graph, at);
                Dimension size =
                        node instanceof Block block ? BlockLayout.sizeOf(block) : StateLayout.sizeOf((State) node);
                wanted.put(node, centred(size, new Point(at.x - origin.x, at.y - origin.y)));
            }
        }
        if (!wanted.isEmpty()) {
            hold(graph);
            settle(graph, wanted);
        }
        return added;
    }

    private static Rectangle centred(Dimension size, Point at) {
        return new Rectangle(at.x - size.width / 2, at.y - size.height / 2, size.width, size.height);
    }

    private Rectangle placeOf(Pinnable element) {
        Rectangle place =
                new Rectangle(scene.glyphs().get(Glyph.Key.of(element)).bounds());
        Point origin = element instanceof Note ? new Point() : scene.originOf(element.eContainer());
        place.translate(-origin.x, -origin.y);
        return place;
    }

    /** The others stay, and these make way. A network grows to the left and upwards by moving all its pins. */
    private void settle(EObject graph, Map<Pinnable, Rectangle> wanted) {
        Map<Pinnable, Rectangle> places = new LinkedHashMap<>();
        nodesOf(graph).stream()
                .filter(node -> !wanted.containsKey(node) && scene.glyphs().containsKey(Glyph.Key.of(node)))
                .forEach(node -> places.put(node, placeOf(node)));
        List<Rectangle> taken = new ArrayList<>(places.values());
        Rectangle first = wanted.values().iterator().next();
        int dx = snap(first, taken, Rectangle::getCenterX);
        int dy = snap(first, taken, Rectangle::getCenterY);
        Point corner = graph instanceof Network ? new Point(-FARTHEST, -FARTHEST) : StateLayout.LEAST_PIN;
        wanted.forEach((node, place) -> {
            place.translate(dx, dy);
            places.put(node, FreePlace.near(place, taken, Obstacle.GAP, corner));
            taken.add(places.get(node));
        });
        Rectangle all = new Rectangle();
        taken.stream().filter(place -> graph instanceof Network).forEach(all::add);
        places.forEach((node, place) -> GraphEdits.pin(node, place.x - all.x, place.y - all.y));
    }

    /** How far to move the middle so that it is in line with that of a node that it nearly is, or else on the grid. */
    private static int snap(Rectangle place, List<Rectangle> others, ToDoubleFunction<Rectangle> middle) {
        double own = middle.applyAsDouble(place);
        return (int) Math.round(others.stream()
                .map(other -> middle.applyAsDouble(other) - own)
                .filter(offset -> Math.abs(offset) <= MAGNET)
                .min(Comparator.comparingDouble(Math::abs))
                .orElse(GRID * Math.round(own / GRID) - own));
    }

    private static void pin(Pinnable node, Rectangle place) {
        GraphEdits.pin(node, place.x, place.y);
    }

    private static void pinNote(Pinnable note, Point at) {
        GraphEdits.pin(note, Math.max(0, at.x), Math.max(0, at.y));
    }
}

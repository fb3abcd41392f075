package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Glyph.Role;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Names;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Lays a fault tree out from the top down: a column for each leaf, and each gate over the middle of its inputs. It does not recurse. */
final class TreeLayout {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 104;
    private static final int COLUMN = WIDTH + 16;
    private static final int ROW = HEIGHT + 32;

    private final Scene scene;
    private final Set<Element> collapsed;
    private final Set<Element> drawn = new HashSet<>();
    private int nextColumn;

    TreeLayout(Scene scene, Set<Element> collapsed) {
        this.scene = scene;
        this.collapsed = collapsed;
    }

    /** Events that do not lead to the top stand beside it, as trees of their own. */
    void place(FaultTree tree, int x, int y) {
        nextColumn = x;
        if (tree.getTop() != null && tree.getTop().eContainer() == tree) {
            placeTree(tree.getTop(), y);
        }
        if (drawn.containsAll(tree.getEvents())) {
            return;
        }
        Set<Element> inputs = new HashSet<>();
        tree.getEvents().forEach(event -> inputs.addAll(inputsOf(event)));
        Set<Element> covered = new HashSet<>();
        drawn.forEach(event -> Dependencies.walk(event, TreeLayout::inputsOf, covered, element -> {}, cycle -> {}));
        for (Event root : tree.getEvents().stream()
                .sorted(Comparator.comparing(inputs::contains))
                .toList()) {
            if (!covered.contains(root)) {
                Dependencies.walk(root, TreeLayout::inputsOf, covered, element -> {}, cycle -> {});
                placeTree(root, y);
            }
        }
    }

    private static List<Element> inputsOf(Element event) {
        return Names.target(event) == null ? Dependencies.of(event) : List.of();
    }

    private void placeTree(Event root, int y) {
        Deque<Visit> path = new ArrayDeque<>(List.of(visit(Spot.of(root))));
        while (!path.isEmpty()) {
            Visit current = path.element();
            if (current.remaining.hasNext()) {
                path.push(visit(new Spot(current.remaining.next(), current.spot.element())));
                continue;
            }
            path.pop();
            int top = y + path.size() * ROW;
            List<Integer> below = current.inputCentres;
            int centre = below.isEmpty() ? nextColumn + WIDTH / 2 : (below.get(0) + below.get(below.size() - 1)) / 2;
            nextColumn += below.isEmpty() ? COLUMN : 0;
            scene.add(new Glyph(
                    new Glyph.Key(current.spot, ""),
                    current.role,
                    new Rectangle(centre - WIDTH / 2, top, WIDTH, HEIGHT),
                    1));
            if (!below.isEmpty()) {
                int bus = top + (HEIGHT + ROW) / 2 - 2;
                scene.wire(centre, top + HEIGHT - 14, centre, bus);
                scene.wire(below.get(0), bus, below.get(below.size() - 1), bus);
                below.forEach(input -> scene.wire(input, bus, input, top + ROW));
            }
            if (!path.isEmpty()) {
                path.element().inputCentres.add(centre);
            }
        }
    }

    private Visit visit(Spot spot) {
        List<Element> inputs = inputsOf(spot.element());
        boolean first = drawn.add(spot.element());
        Role role = inputs.isEmpty()
                ? Role.EVENT
                : collapsed.contains(spot.element()) ? Role.COLLAPSED : first ? Role.EVENT : Role.REFERENCE;
        return new Visit(
                spot, role, role == Role.EVENT ? inputs.iterator() : Collections.emptyIterator(), new ArrayList<>());
    }

    private record Visit(Spot spot, Role role, Iterator<Element> remaining, List<Integer> inputCentres) {}
}

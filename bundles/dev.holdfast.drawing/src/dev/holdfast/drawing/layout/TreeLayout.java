package dev.holdfast.drawing.layout;

import dev.holdfast.drawing.paint.NameRoom;
import dev.holdfast.drawing.paint.Painter;
import dev.holdfast.drawing.scene.Glyph;
import dev.holdfast.drawing.scene.Glyph.Role;
import dev.holdfast.drawing.scene.Scene;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Element;
import dev.holdfast.model.Event;
import dev.holdfast.model.FaultTree;
import dev.holdfast.model.meaning.Dependencies;
import dev.holdfast.model.meaning.Names;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Lays a fault tree out from the top down: a column for each leaf, and each gate over the middle of its inputs. It does not recurse. */
final class TreeLayout {
    private static final int LEAST_WIDTH = 128;
    private static final int COLUMN_GAP = 16;
    private static final int ROW_GAP = 32;
    private static final int SHORT_NAME = 14;

    private final Scene scene;
    private final Set<Element> collapsed;
    private final Memo<Name, Dimension> sizes;
    private final Set<Element> drawn = new HashSet<>();
    private final List<Visit> visits = new ArrayList<>();

    /** A name, and the least width of its box. */
    record Name(String text, int leastWidth) {
        /** The size of an event with this name. */
        Dimension size() {
            int width = NameRoom.width(text, leastWidth);
            return new Dimension(
                    width, NameRoom.LEAST_HEIGHT + NameRoom.extraHeight(text, width) + Painter.EVENT_SYMBOL);
        }
    }

    TreeLayout(Scene scene, Set<Element> collapsed, Memo<Name, Dimension> sizes) {
        this.sizes = sizes;
        this.scene = scene;
        this.collapsed = collapsed;
    }

    /** All columns are as wide as the longest name needs, and each row as high as its own names need. */
    void place(FaultTree tree, int x, int y) {
        walk(tree);
        int width = columnWidth();
        int[] heights = new int[visits.stream().mapToInt(Visit::depth).max().orElse(0) + 1];
        visits.forEach(visit -> heights[visit.depth] = Math.max(heights[visit.depth], sizeOf(visit, width).height));
        int[] tops = new int[heights.length];
        Arrays.setAll(tops, depth -> depth == 0 ? y : tops[depth - 1] + heights[depth - 1] + ROW_GAP);
        int nextColumn = x;
        for (Visit visit : visits) {
            List<Integer> below = visit.inputCentres;
            int centre = below.isEmpty() ? nextColumn + width / 2 : (below.get(0) + below.get(below.size() - 1)) / 2;
            nextColumn += below.isEmpty() ? width + COLUMN_GAP : 0;
            draw(visit, new Rectangle(centre - width / 2, tops[visit.depth], width, heights[visit.depth]));
            visit.siblingCentres.add(centre);
        }
    }

    /** A short name is measured sooner than it is looked up. */
    private Dimension sizeOf(Visit visit, int leastWidth) {
        Name name = new Name(visit.name, leastWidth);
        return visit.name.length() <= SHORT_NAME ? name.size() : sizes.get(name);
    }

    private int columnWidth() {
        int width = LEAST_WIDTH;
        for (Visit visit : visits) {
            width = sizeOf(visit, width).width;
        }
        return width;
    }

    private void draw(Visit visit, Rectangle box) {
        scene.add(new Glyph(new Glyph.Key(visit.spot, ""), visit.role, box, 1));
        List<Integer> below = visit.inputCentres;
        if (!below.isEmpty()) {
            int centre = box.x + box.width / 2;
            int bottom = box.y + box.height;
            int bus = bottom + ROW_GAP / 2 - 2;
            scene.wire(centre, bottom - 14, centre, bus);
            scene.wire(below.get(0), bus, below.get(below.size() - 1), bus);
            below.forEach(input -> scene.wire(input, bus, input, bottom + ROW_GAP));
        }
    }

    /** Events that do not lead to the top stand beside it, as trees of their own. */
    private void walk(FaultTree tree) {
        if (tree.getTop() != null && tree.getTop().eContainer() == tree) {
            walk(tree.getTop());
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
                walk(root);
            }
        }
    }

    private static List<Element> inputsOf(Element event) {
        return Names.target(event) == null ? Dependencies.of(event) : List.of();
    }

    /** Lists each occurrence after its inputs. */
    private void walk(Event root) {
        Deque<Visit> path = new ArrayDeque<>(List.of(visit(Spot.of(root), 0, new ArrayList<>())));
        while (!path.isEmpty()) {
            Visit current = path.element();
            if (current.remaining.hasNext()) {
                path.push(visit(
                        new Spot(current.remaining.next(), current.spot.element()), path.size(), current.inputCentres));
            } else {
                visits.add(path.pop());
            }
        }
    }

    private Visit visit(Spot spot, int depth, List<Integer> siblingCentres) {
        List<Element> inputs = inputsOf(spot.element());
        boolean first = drawn.add(spot.element());
        Role role = inputs.isEmpty()
                ? Role.EVENT
                : collapsed.contains(spot.element()) ? Role.COLLAPSED : first ? Role.EVENT : Role.REFERENCE;
        return new Visit(
                spot,
                Names.of(spot.element()),
                role,
                depth,
                role == Role.EVENT ? inputs.iterator() : Collections.emptyIterator(),
                new ArrayList<>(),
                siblingCentres);
    }

    private record Visit(
            Spot spot,
            String name,
            Role role,
            int depth,
            Iterator<Element> remaining,
            List<Integer> inputCentres,
            List<Integer> siblingCentres) {}
}

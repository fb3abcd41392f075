package dev.holdfast.drawing.scene;

import dev.holdfast.edit.structure.Placement;
import dev.holdfast.edit.structure.Placement.Side;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Block;
import dev.holdfast.model.Diagram;
import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.Group;
import dev.holdfast.model.Link;
import dev.holdfast.model.Network;
import dev.holdfast.model.Series;
import dev.holdfast.model.StateGraph;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * A place where something can be dropped.
 *
 * @param mark what to light up, and what the pointer must be nearest to: a thin bar, or an area
 */
public record Slot(Rectangle mark, Placement placement) {
    private static final int BAR = 4;
    private static final int REACH = 14;

    /** The whole diagram, for what needs no particular place. */
    public static Slot anywhere(Scene scene) {
        return new Slot(new Rectangle(), Placement.of(scene.diagram(), Side.INSIDE));
    }

    /** The slot nearest to the point, among those whose placement is allowed. */
    public static Optional<Slot> nearest(Scene scene, int x, int y, Predicate<Placement> allowed) {
        if (scene.diagram() instanceof StateGraph) {
            return Optional.of(anywhere(scene));
        }
        List<Slot> slots = new ArrayList<>();
        scene.glyphs().values().forEach(glyph -> addAround(glyph, slots));
        for (Edge edge : scene.edges()) {
            for (int i = 1; edge.element() instanceof Link && i < edge.points().size(); i++) {
                Rectangle segment = new Line2D.Double(
                                edge.points().get(i - 1), edge.points().get(i))
                        .getBounds();
                segment.grow(BAR / 2, BAR / 2);
                slots.add(new Slot(segment, Placement.of(edge.element(), Side.INSIDE)));
            }
        }

        return slots.stream()
                .filter(slot -> allowed.test(slot.placement))
                .min(Comparator.comparingDouble(slot -> slot.distance(x, y)));
    }

    /** The open ground of a network takes a drop unless a bar is within reach. */
    private double distance(int x, int y) {
        double gap = Math.hypot(
                Math.max(0, Math.max(mark.x - x, x - mark.getMaxX())),
                Math.max(0, Math.max(mark.y - y, y - mark.getMaxY())));
        return placement.side() == Side.INSIDE && placement.anchor().element() instanceof Network ? gap + REACH : gap;
    }

    private static void addAround(Glyph glyph, List<Slot> slots) {
        Rectangle box = glyph.bounds();
        Spot spot = glyph.key().spot();
        BiConsumer<Side, Rectangle> add = (side, mark) -> slots.add(new Slot(mark, new Placement(spot, side)));
        if (glyph.role() == Glyph.Role.VACANCY) {
            add.accept(Side.INSIDE, box);
        } else if (glyph.element() instanceof Event) {
            add.accept(Side.ABOVE, new Rectangle(box.x + box.width / 2 - 24, box.y - 8, 48, BAR));
            if (glyph.element() instanceof Gate) {
                add.accept(Side.INSIDE, box);
            }
            if (spot.parent() instanceof Gate) {
                add.accept(Side.BEFORE, new Rectangle(box.x - 8, box.y, BAR, box.height));
                add.accept(Side.AFTER, new Rectangle(box.x + box.width + 4, box.y, BAR, box.height));
            }
        } else if (glyph.role() == Glyph.Role.DOT && !(glyph.element().eContainer() instanceof Network)) {
            add.accept(Side.AFTER, new Rectangle(box.x + box.width + 4, glyph.exit() - 14, BAR, 28));
        } else if (glyph.element() instanceof Block block
                && glyph.role() != Glyph.Role.VOTE
                && glyph.role() != Glyph.Role.DOT) {
            // A bare group's slots lie just outside those of its members.
            int off = glyph.role() == Glyph.Role.BARE ? 12 : 4;
            if (glyph.role() != Glyph.Role.BARE) {
                add.accept(Side.BEFORE, new Rectangle(box.x - off - BAR, glyph.entry() - 14, BAR, 28));
                add.accept(Side.AFTER, new Rectangle(box.x + box.width + off, glyph.exit() - 14, BAR, 28));
            }
            if (glyph.role() != Glyph.Role.BARE
                    || block instanceof Series
                            && !(block.eContainer() instanceof Group group && !(group instanceof Series))) {
                int far = block.eContainer() instanceof Diagram ? 28 : 0;
                add.accept(
                        Side.ABOVE,
                        new Rectangle(box.x + 16, box.y - off - BAR - (off > 4 ? far : 0), box.width - 32, BAR));
                add.accept(
                        Side.BELOW,
                        new Rectangle(box.x + 16, box.y + box.height + off + (off > 4 ? far : 0), box.width - 32, BAR));
            } else if (block instanceof Series) {
                add.accept(Side.BELOW, new Rectangle(box.x + 16, box.y + box.height + off, box.width - 32, BAR));
            }
            if (block instanceof Network) {
                add.accept(Side.INSIDE, box);
            }
        }
    }
}

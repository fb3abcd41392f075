package dev.holdfast.drawing.route;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The horizontal and vertical lines on which links may run, and who has taken them. A cell is where two tracks cross.
 * It has two lanes, numbered twice the cell for the horizontal and one more for the vertical; a straight line takes
 * one, and a bend both. So lines of different nets can cross, but can neither touch nor run together.
 */
final class Tracks {
    /** The owner of the lanes that no net may take. */
    static final int BARRED = -1;

    private static final int FREE = 0;
    private static final int BERTH = 18;
    private static final int DOT_CLEARANCE = 10;
    private static final int MOST_IN_A_GAP = 64;
    private static final long MOST_CELLS = 2_000_000;

    private final int pitch;
    private final int[] xs;
    private final int[] ys;
    private final int[] owners;
    private final BitSet nearNode = new BitSet();

    private Tracks(List<Obstacle> nodes, int pitch, int[] xs, int[] ys) {
        this.pitch = pitch;
        this.xs = xs;
        this.ys = ys;
        owners = new int[2 * xs.length * ys.length];
        for (Obstacle node : nodes) {
            forCellsInside(grown(node, BERTH), nearNode::set);
            forCellsInside(zoneOf(node), cell -> Arrays.fill(owners, 2 * cell, 2 * cell + 2, BARRED));
        }
    }

    /** Tracks over the area, no closer together than the pitch; empty if they would be too many. */
    static Optional<Tracks> over(Rectangle area, List<Obstacle> nodes, int pitch) {
        List<Integer> across = new ArrayList<>(List.of(area.x, area.x + area.width));
        List<Integer> down = new ArrayList<>(List.of(area.y, area.y + area.height));
        for (Obstacle node : nodes) {
            across.add((int) node.bounds().getCenterX());
            down.addAll(List.of(node.entry(), node.exit()));
        }
        for (int margin : new int[] {BERTH, Obstacle.GAP / 2}) {
            for (Obstacle node : nodes) {
                Rectangle around = grown(node, margin);
                across.addAll(List.of(around.x, around.x + around.width));
                down.addAll(List.of(around.y, around.y + around.height));
            }
        }
        int[] xs = lines(across, pitch);
        int[] ys = lines(down, pitch);
        return (long) xs.length * ys.length > MOST_CELLS
                ? Optional.empty()
                : Optional.of(new Tracks(nodes, pitch, xs, ys));
    }

    /** Between the first two, as many of the wanted as the pitch allows, the earlier first, and more in the gaps. */
    private static int[] lines(List<Integer> wanted, int pitch) {
        NavigableSet<Integer> chosen = new TreeSet<>(wanted.subList(0, 2));
        for (int line : wanted) {
            Integer below = chosen.floor(line);
            Integer above = chosen.ceiling(line);
            if (below != null && above != null && line - below >= pitch && above - line >= pitch) {
                chosen.add(line);
            }
        }
        IntStream.Builder all = IntStream.builder();
        for (int line : chosen.headSet(chosen.last())) {
            int gap = chosen.higher(line) - line;
            int parts = Math.max(1, Math.min(MOST_IN_A_GAP, gap / pitch));
            IntStream.range(0, parts).forEach(part -> all.add(line + gap * part / parts));
        }
        return all.add(chosen.last()).build().toArray();
    }

    private static Rectangle grown(Obstacle node, int margin) {
        Rectangle box = new Rectangle(node.bounds());
        box.grow(margin, margin);
        return box;
    }

    /** Within it run only the ends of the node's own links. */
    Rectangle zoneOf(Obstacle node) {
        return grown(node, node.form() == Obstacle.Form.DOT ? DOT_CLEARANCE : Math.min(pitch + 1, Obstacle.GAP / 2));
    }

    private void forCellsInside(Rectangle box, IntConsumer action) {
        int right = columnFrom(box.x + box.width);
        int left = columnFrom(box.x + 1);
        for (int row = rowFrom(box.y + 1); row < rowFrom(box.y + box.height); row++) {
            for (int column = left; column < right; column++) {
                action.accept(cell(column, row));
            }
        }
    }

    /** Bars the lanes that would run along the curve, whose points must be close together. */
    void keepOff(List<Point2D> curve) {
        for (int i = 1; i < curve.size(); i++) {
            Point2D point = curve.get(i);
            double dx = Math.abs(point.getX() - curve.get(i - 1).getX());
            double dy = Math.abs(point.getY() - curve.get(i - 1).getY());
            int axis = dx > dy ? 0 : 1;
            if (Math.min(dx, dy) < 0.35 * Math.max(dx, dy)) {
                int reach = pitch / 2 + 2;
                forCellsInside(
                        new Rectangle((int) point.getX() - reach, (int) point.getY() - reach, 2 * reach, 2 * reach),
                        cell -> owners[2 * cell + axis] = BARRED);
            }
        }
    }

    /** The first column at x or right of it. */
    int columnFrom(int x) {
        int found = Arrays.binarySearch(xs, x);
        return found < 0 ? -found - 1 : found;
    }

    /** The first row at y or below it. */
    int rowFrom(int y) {
        int found = Arrays.binarySearch(ys, y);
        return found < 0 ? -found - 1 : found;
    }

    int columns() {
        return xs.length;
    }

    int rows() {
        return ys.length;
    }

    int lanes() {
        return owners.length;
    }

    int cell(int column, int row) {
        return row * xs.length + column;
    }

    int x(int lane) {
        return xs[lane / 2 % xs.length];
    }

    int y(int lane) {
        return ys[lane / 2 / xs.length];
    }

    Point2D point(int lane) {
        return new Point2D.Double(x(lane), y(lane));
    }

    static boolean isHorizontal(int lane) {
        return lane % 2 == 0;
    }

    /** The other lane of the same cell. */
    static int across(int lane) {
        return lane ^ 1;
    }

    /** The lane one step on (1) or back (-1) along its track; negative past the end. */
    int next(int lane, int step) {
        if (isHorizontal(lane)) {
            int column = lane / 2 % xs.length + step;
            return column < 0 || column >= xs.length ? -1 : lane + 2 * step;
        }
        int next = lane + 2 * step * xs.length;
        return next < owners.length ? next : -1;
    }

    /** The net that has the lane, which is positive if there is one. */
    int owner(int lane) {
        return owners[lane];
    }

    boolean isOpen(int lane, int net) {
        return owners[lane] == FREE || owners[lane] == net;
    }

    boolean isNearNode(int lane) {
        return nearNode.get(lane / 2);
    }

    void take(int lane, int net) {
        owners[lane] = net;
    }
}

package dev.holdfast.drawing.layout;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;

/** Finds room for something among what is already drawn. */
final class FreePlace {
    private static final int MOST_TRIES = 300;

    private FreePlace() {}

    /**
     * The wanted place if it keeps the gap to all that are taken; otherwise a near one that does. It is neither left
     * of the corner nor above it.
     */
    static Rectangle near(Rectangle wanted, List<Rectangle> taken, int gap, Point corner) {
        Point start = new Point(Math.max(corner.x, wanted.x), Math.max(corner.y, wanted.y));
        Queue<Point> candidates = new PriorityQueue<>(Comparator.comparingDouble(start::distanceSq));
        Set<Point> seen = new HashSet<>(Set.of(start));
        candidates.add(start);
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Point at = candidates.remove();
            Rectangle room = new Rectangle(at.x - gap, at.y - gap, wanted.width + 2 * gap, wanted.height + 2 * gap);
            Rectangle other =
                    taken.stream().filter(room::intersects).findFirst().orElse(null);
            if (other == null) {
                return new Rectangle(at, wanted.getSize());
            }
            // What has to move anyway leaves twice the gap, so that links can pass.
            Stream.of(
                            new Point(at.x, other.y + other.height + 2 * gap),
                            new Point(other.x + other.width + 2 * gap, at.y),
                            new Point(at.x, other.y - wanted.height - 2 * gap),
                            new Point(other.x - wanted.width - 2 * gap, at.y))
                    .filter(next -> next.x >= corner.x && next.y >= corner.y && seen.add(next))
                    .forEach(candidates::add);
        }
        int bottom =
                taken.stream().mapToInt(other -> other.y + other.height).max().orElseThrow();
        return new Rectangle(start.x, bottom + 2 * gap, wanted.width, wanted.height);
    }
}

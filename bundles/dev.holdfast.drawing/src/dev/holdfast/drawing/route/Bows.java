package dev.holdfast.drawing.route;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws transitions as parabolas. Each bows to its left if it can, so that a failure and its repair do not meet. */
final class Bows {
    private static final int STEP = 4;
    private static final int LONGEST = 1200;
    private static final int MANY_STATES = 150;
    private static final int[] EXTRA_RISES = {0, 26, 52, 78, 104, -70, -100};
    private static final int CLEARANCE = 8;
    private static final int MOST_STEPS_ALONGSIDE = 11;
    private static final int SEGMENTS = 24;

    private final List<Obstacle> states;
    private final Point corner;
    private final Set<Point> taken = new HashSet<>();
    private final List<List<Point2D>> curves = new ArrayList<>();

    Bows(List<Obstacle> states, Point corner) {
        this.states = states;
        this.corner = corner;
    }

    /** Those found so far, as points close together. */
    List<List<Point2D>> curves() {
        return curves;
    }

    /** The flattest bow that keeps clear of the other states, and does not run along an earlier bow. */
    Optional<Route> find(Connection transition) {
        Rectangle from = states.get(transition.from()).bounds();
        Rectangle to = states.get(transition.to()).bounds();
        double length = Math.hypot(to.getCenterX() - from.getCenterX(), to.getCenterY() - from.getCenterY());
        if (length > LONGEST) {
            return Optional.empty();
        }
        double rise = Math.min(76, length * (length > 330 ? 0.15 : 0.09));
        Optional<List<Point2D>> found = Arrays.stream(EXTRA_RISES)
                .limit(states.size() > MANY_STATES ? 1 : EXTRA_RISES.length)
                .mapToObj(extra -> bow(from, to, length, rise + extra))
                .filter(curve -> curve.size() > 1 && isApart(curve) && missesOthers(curve, from, to))
                .findFirst();
        found.ifPresent(this::take);
        return found.map(curve -> new Route(
                IntStream.rangeClosed(0, SEGMENTS)
                        .mapToObj(i -> curve.get(i * (curve.size() - 1) / SEGMENTS))
                        .distinct()
                        .toList(),
                List.of(),
                true));
    }

    /** From centre to centre, less what lies inside the two states. */
    private static List<Point2D> bow(Rectangle from, Rectangle to, double length, double rise) {
        double dx = to.getCenterX() - from.getCenterX();
        double dy = to.getCenterY() - from.getCenterY();
        Shape start = new Ellipse2D.Double(from.x, from.y, from.width, from.height);
        Shape end = new Ellipse2D.Double(to.x, to.y, to.width, to.height);
        int samples = (int) (length + 2 * Math.abs(rise));
        List<Point2D> outside = IntStream.rangeClosed(0, samples)
                .mapToDouble(i -> (double) i / samples)
                .<Point2D>mapToObj(t -> new Point2D.Double(
                        from.getCenterX() + t * dx + 4 * t * (1 - t) * rise * dy / length,
                        from.getCenterY() + t * dy - 4 * t * (1 - t) * rise * dx / length))
                .filter(point -> !start.contains(point) && !end.contains(point))
                .toList();
        int steps = outside.size() / STEP;
        return steps == 0
                ? List.of()
                : IntStream.rangeClosed(0, steps)
                        .mapToObj(i -> outside.get(i * (outside.size() - 1) / steps))
                        .toList();
    }

    private boolean missesOthers(List<Point2D> curve, Rectangle from, Rectangle to) {
        Rectangle span = new Rectangle(0, 0, -1, -1);
        curve.forEach(point -> span.add((int) point.getX(), (int) point.getY()));
        if (span.x < corner.x || span.y < corner.y) {
            return false;
        }
        span.grow(CLEARANCE, CLEARANCE);
        return states.stream()
                .map(Obstacle::bounds)
                .filter(box -> box != from && box != to && box.intersects(span))
                .noneMatch(box -> curve.stream()
                        .anyMatch(point -> box.intersects(
                                point.getX() - CLEARANCE, point.getY() - CLEARANCE, 2 * CLEARANCE, 2 * CLEARANCE)));
    }

    private boolean isApart(List<Point2D> curve) {
        int alongside = 0;
        for (int i = 0; i < curve.size(); i++) {
            alongside = taken.contains(square(curve.get(i), 0, 0)) ? alongside + 1 : 0;
            if (alongside > (i == 0 || i == curve.size() - 1 ? 0 : MOST_STEPS_ALONGSIDE)) {
                return false;
            }
        }
        return true;
    }

    private void take(List<Point2D> curve) {
        curves.add(curve);
        for (Point2D point : curve) {
            IntStream.range(0, 9).forEach(i -> taken.add(square(point, i % 3 - 1, i / 3 - 1)));
        }
    }

    private static Point square(Point2D point, int right, int down) {
        return new Point((int) Math.floor(point.getX() / STEP) + right, (int) Math.floor(point.getY() / STEP) + down);
    }
}

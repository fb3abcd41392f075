package dev.holdfast.drawing.route;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The way that a link or a transition takes.
 *
 * @param hops where it jumps over another line
 * @param clear false if no free way was found, so that it runs straight across whatever is there
 */
public record Route(List<Point2D> points, List<Point2D> hops, boolean clear) {
    /** A pixel's length of it, which starts that share of the way along. */
    public Line2D at(double share) {
        double left = share
                * IntStream.range(1, points.size())
                        .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                        .sum();
        int end = 1;
        for (; end < points.size() - 1 && left > points.get(end).distance(points.get(end - 1)); end++) {
            left -= points.get(end).distance(points.get(end - 1));
        }
        Point2D start = points.get(end - 1);
        double angle = Math.atan2(
                points.get(end).getY() - start.getY(), points.get(end).getX() - start.getX());
        double x = start.getX() + left * Math.cos(angle);
        double y = start.getY() + left * Math.sin(angle);
        return new Line2D.Double(x, y, x + Math.cos(angle), y + Math.sin(angle));
    }

    /** The same, moved by that much. */
    public Route shifted(int x, int y) {
        return new Route(shifted(points, x, y), shifted(hops, x, y), clear);
    }

    private static List<Point2D> shifted(List<Point2D> points, int x, int y) {
        return points.stream()
                .<Point2D>map(point -> new Point2D.Double(point.getX() + x, point.getY() + y))
                .toList();
    }
}

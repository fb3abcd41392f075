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
    /** The straight stretch that lies half way along it. */
    public Line2D middle() {
        double left = IntStream.range(1, points.size())
                        .mapToDouble(i -> points.get(i).distance(points.get(i - 1)))
                        .sum()
                / 2;
        int end = 0;
        do {
            end++;
            left -= points.get(end).distance(points.get(end - 1));
        } while (left > 0 && end < points.size() - 1);
        return new Line2D.Double(points.get(end - 1), points.get(end));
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

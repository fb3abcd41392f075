package dev.holdfast.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A chart of one or more lines. The axes are named as the columns of a table are. */
public record Curve(String id, String title, Table.Column x, Table.Column y, List<Line> lines) {
    /** Copies the list. */
    public Curve {
        lines = List.copyOf(lines);
    }

    /** One line, with its points in order of x. A line of one point is drawn as a mark. */
    public record Line(String label, List<Point> points) {
        /** Copies the list. */
        public Line {
            points = List.copyOf(points);
        }

        /** The function at 101 evenly spaced values from 0 to the end, less those at which it is not finite. */
        public static Line of(String label, DoubleUnaryOperator function, double end) {
            List<Point> points = new ArrayList<>();
            for (int percent = 0; percent <= 100; percent++) {
                double x = end * percent / 100;
                double y = function.applyAsDouble(x);
                if (Double.isFinite(y)) {
                    points.add(new Point(x, y));
                }
            }
            return new Line(label, points);
        }
    }

    /** One point of a line. */
    public record Point(double x, double y) {
        /** Refuses a coordinate that is not finite. */
        public Point {
            Finite.require("a point of a curve", x, y);
        }
    }
}

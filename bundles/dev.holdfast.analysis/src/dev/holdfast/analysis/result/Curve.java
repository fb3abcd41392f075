package dev.holdfast.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A chart of one or more lines. The axes are named as the columns of a table are. */
public record Curve(String id, String title, Table.Column x, Table.Column y, List<Line> lines, Scale scale) {
    /** Copies the list. */
    public Curve {
        lines = List.copyOf(lines);
    }

    /** A chart with linear axes. */
    public Curve(String id, String title, Table.Column x, Table.Column y, List<Line> lines) {
        this(id, title, x, y, lines, new Scale(false, false));
    }

    /** Which axes are logarithmic. On such an axis a point at 0 or below is not drawn. */
    public record Scale(boolean logX, boolean logY) {}

    /** How a line is drawn. Later releases may add styles. */
    public enum Style {
        /** Its points are joined. */
        SOLID,
        /** The same, dashed: a limit or another guide. */
        DASHED,
        /** Each point is a mark. */
        MARKS,
        /** Its points are the outline of a shaded area, in any order of x: a band, a range or a histogram. */
        AREA
    }

    /** One line, with its points in order of x. A line of one point is drawn as a mark. */
    public record Line(String label, List<Point> points, Style style) {
        /** Copies the list. */
        public Line {
            points = List.copyOf(points);
        }

        /** A solid line. */
        public Line(String label, List<Point> points) {
            this(label, points, Style.SOLID);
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

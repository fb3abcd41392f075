package dev.holdfast.drawing.paint;

import dev.holdfast.drawing.route.Route;
import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.model.Link;
import dev.holdfast.model.Transition;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Draws a link, with an arrowhead unless it is two-way, or a transition with its rate. */
record EdgePainter(Painter painter) {
    private static final double HOP = 3.5;

    void draw(Edge edge, boolean selected) {
        List<Point2D> points = edge.points();
        Pen.Line line = edge.route().clear() || selected
                ? painter.outline(selected, !edge.route().clear())
                : new Pen.Line(painter.ink(Ink.WARNING), 1, true);
        painter.pen().draw(pathOf(edge.route()), null, line);
        Point2D tip = points.get(points.size() - 1);
        Point2D before = points.get(points.size() - 2);
        if (!(edge.element() instanceof Link link && link.isTwoWay())) {
            AffineTransform aim = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
            aim.rotate(tip.getX() - before.getX(), tip.getY() - before.getY());
            painter.pen()
                    .draw(
                            aim.createTransformedShape(EventSymbols.polygon(0, 0, -10, -3.5, -10, 3.5)),
                            line.colour(),
                            null);
        }
        edge.label()
                .ifPresent(label -> painter.text()
                        .centred(
                                RateLabels.textOf((Transition) edge.element()),
                                label.getX(),
                                label.getY(),
                                RateLabels.ROOM,
                                Pen.Type.SMALL,
                                painter.ink(selected ? Ink.SELECTED : Ink.TEXT)));
        Point2D middle = edge.route().at(0.5).getP1();
        painter.marks()
                .problem(edge.element())
                .ifPresent(problem -> painter.badge(middle.getX(), middle.getY(), problem));
    }

    /** With a small arch over each line that it crosses, so that a crossing is not taken for a branch. */
    private static Path2D pathOf(Route route) {
        List<Point2D> points = route.points();
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        int next = 0;
        for (int i = 1; i < points.size(); i++) {
            Line2D stretch = new Line2D.Double(points.get(i - 1), points.get(i));
            double dx = HOP * Math.signum(stretch.getX2() - stretch.getX1());
            double dy = HOP * Math.signum(stretch.getY2() - stretch.getY1());
            double riseX = 1.5 * Math.abs(dy);
            double riseY = -1.5 * Math.abs(dx);
            for (;
                    next < route.hops().size()
                            && stretch.ptSegDistSq(route.hops().get(next)) < 0.01;
                    next++) {
                double x = route.hops().get(next).getX();
                double y = route.hops().get(next).getY();
                path.lineTo(x - dx, y - dy);
                path.curveTo(x - dx + riseX, y - dy + riseY, x + dx + riseX, y + dy + riseY, x + dx, y + dy);
            }
            path.lineTo(stretch.getX2(), stretch.getY2());
        }
        return path;
    }
}

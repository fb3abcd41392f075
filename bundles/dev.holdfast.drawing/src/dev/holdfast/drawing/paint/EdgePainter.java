package dev.holdfast.drawing.paint;

import dev.holdfast.drawing.scene.Edge;
import dev.holdfast.model.Link;
import dev.holdfast.model.Transition;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Draws a link, with an arrowhead unless it is two-way, or a transition with its rate. */
record EdgePainter(Painter painter) {
    private static final int LABEL_ROOM = 110;

    void draw(Edge edge, boolean selected) {
        List<Point2D> points = edge.points();
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.forEach(point -> path.lineTo(point.getX(), point.getY()));
        Pen.Line line = painter.outline(selected, false);
        painter.pen().draw(path, null, line);
        Point2D tip = points.get(points.size() - 1);
        Point2D before = points.get(points.size() - 2);
        if (!(edge.element() instanceof Link link && link.isTwoWay())) {
            AffineTransform aim = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
            aim.rotate(tip.getX() - before.getX(), tip.getY() - before.getY());
            painter.pen()
                    .draw(aim.createTransformedShape(EventSymbols.polygon(0, 0, -10, -4, -10, 4)), line.colour(), null);
        }
        Point2D middle = points.get(points.size() / 2);
        if (edge.element() instanceof Transition transition && transition.getRate() != null) {
            double width = Math.min(LABEL_ROOM, painter.pen().width(transition.getRate(), Pen.Type.SMALL)) + 6;
            // The label lies on the outside of the bow, clear of the line.
            double outwards = Math.atan2(
                    points.get(0).getX() - tip.getX(),
                    tip.getY() - points.get(0).getY());
            painter.text()
                    .centred(
                            transition.getRate(),
                            middle.getX() + Math.cos(outwards) * (width / 2 + 3),
                            middle.getY() + Math.sin(outwards) * 11,
                            LABEL_ROOM,
                            Pen.Type.SMALL,
                            painter.ink(selected ? Ink.SELECTED : Ink.TEXT));
        }
        painter.marks()
                .problem(edge.element())
                .ifPresent(problem -> painter.badge(middle.getX(), middle.getY(), problem));
    }
}

package dev.holdfast.drawing.scene;

import dev.holdfast.drawing.route.Route;
import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Element;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;

/**
 * A link or a transition, with the way that it takes.
 *
 * @param label the centre of its rate, if it has one
 */
public record Edge(Element element, Glyph.Key from, Glyph.Key to, Route route, Optional<Point2D> label) {
    /** The points that it runs through. */
    public List<Point2D> points() {
        return route.points();
    }

    /** Tells the drawn copies of one link apart. */
    public Glyph.Key key() {
        return new Glyph.Key(Spot.of(element), from.copy());
    }
}

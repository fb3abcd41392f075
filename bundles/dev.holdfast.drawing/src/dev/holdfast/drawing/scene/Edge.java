package dev.holdfast.drawing.scene;

import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Element;
import java.awt.geom.Point2D;
import java.util.List;

/** A link or a transition, with the points that it runs through. */
public record Edge(Element element, Glyph.Key from, Glyph.Key to, List<Point2D> points) {
    /** Tells the drawn copies of one link apart. */
    public Glyph.Key key() {
        return new Glyph.Key(Spot.of(element), from.copy());
    }
}

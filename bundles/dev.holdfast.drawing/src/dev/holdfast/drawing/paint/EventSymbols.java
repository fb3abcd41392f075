package dev.holdfast.drawing.paint;

import dev.holdfast.model.Event;
import dev.holdfast.model.EventCopies;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.HouseEvent;
import dev.holdfast.model.Transfer;
import dev.holdfast.model.UndevelopedEvent;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;

/** The outlines of gates and events after IEC 61025, in a square of 40 whose top is centred on the origin. */
public final class EventSymbols {
    private EventSymbols() {}

    /** The outline of the gate. */
    public static Shape of(GateKind kind) {
        Path2D path = new Path2D.Double();
        switch (kind) {
            case AND -> {
                path.moveTo(-18, 36);
                path.append(new Arc2D.Double(-18, 0, 36, 36, 180, -180, Arc2D.OPEN), true);
                path.lineTo(18, 36);
                path.closePath();
            }
            case INHIBIT -> path.append(polygon(0, 0, 17, 9, 17, 29, 0, 38, -17, 29, -17, 9), false);
            case NOT -> {
                path.append(new Ellipse2D.Double(-4, 0, 8, 8), false);
                path.append(polygon(0, 8, 17, 36, -17, 36), false);
            }
            default -> {
                path.moveTo(0, 0);
                path.curveTo(14, 7, 20, 18, 20, 38);
                path.quadTo(0, 26, -20, 38);
                path.curveTo(-20, 18, -14, 7, 0, 0);
                path.closePath();
                if (kind == GateKind.XOR) {
                    path.append(polygon(0, 0, 20, 38, 0, 0, -20, 38), false);
                }
            }
        }
        return path;
    }

    /** The outline of the event. */
    public static Shape of(Event event) {
        if (event instanceof Gate gate) {
            return of(gate.getKind());
        }
        if (event instanceof UndevelopedEvent) {
            return polygon(0, 0, 22, 18, 0, 36, -22, 18);
        }
        if (event instanceof HouseEvent) {
            return polygon(0, 0, 18, 13, 18, 35, -18, 35, -18, 13);
        }
        if (event instanceof EventCopies) {
            return new RoundRectangle2D.Double(-24, 0, 48, 36, 10, 10);
        }
        return event instanceof Transfer ? transfer() : new Ellipse2D.Double(-18, 0, 36, 36);
    }

    /** The triangle that says "continued elsewhere". */
    public static Shape transfer() {
        return polygon(0, 0, 20, 34, -20, 34);
    }

    static Shape polygon(double... coordinates) {
        Path2D path = new Path2D.Double();
        path.moveTo(coordinates[0], coordinates[1]);
        for (int i = 2; i < coordinates.length; i += 2) {
            path.lineTo(coordinates[i], coordinates[i + 1]);
        }
        path.closePath();
        return path;
    }
}

package dev.holdfast.drawing.paint;

import dev.holdfast.model.Event;
import dev.holdfast.model.Gate;
import dev.holdfast.model.GateKind;
import dev.holdfast.model.meaning.ElementKind;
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
        return switch (kind) {
            case AND -> dome();
            case INHIBIT -> polygon(0, 0, 17, 9, 17, 29, 0, 38, -17, 29, -17, 9);
            case NOT -> joined(new Ellipse2D.Double(-4, 0, 8, 8), polygon(0, 8, 17, 36, -17, 36));
            case OR, AT_LEAST -> shield();
            case XOR -> joined(shield(), polygon(0, 0, 20, 38, 0, 0, -20, 38));
        };
    }

    private static Shape dome() {
        Path2D path = new Path2D.Double();
        path.moveTo(-18, 36);
        path.append(new Arc2D.Double(-18, 0, 36, 36, 180, -180, Arc2D.OPEN), true);
        path.lineTo(18, 36);
        path.closePath();
        return path;
    }

    private static Shape shield() {
        Path2D path = new Path2D.Double();
        path.moveTo(0, 0);
        path.curveTo(14, 7, 20, 18, 20, 38);
        path.quadTo(0, 26, -20, 38);
        path.curveTo(-20, 18, -14, 7, 0, 0);
        path.closePath();
        return path;
    }

    private static Shape joined(Shape first, Shape second) {
        Path2D path = new Path2D.Double(first);
        path.append(second, false);
        return path;
    }

    /** The outline of the event. */
    public static Shape of(Event event) {
        return switch (ElementKind.of(event)) {
            case GATE -> of(((Gate) event).getKind());
            case BASIC_EVENT -> new Ellipse2D.Double(-18, 0, 36, 36);
            case UNDEVELOPED_EVENT -> polygon(0, 0, 22, 18, 0, 36, -22, 18);
            case HOUSE_EVENT -> polygon(0, 0, 18, 13, 18, 35, -18, 35, -18, 13);
            case EVENT_COPIES -> new RoundRectangle2D.Double(-24, 0, 48, 36, 10, 10);
            case TRANSFER -> transfer();
            case PARAMETER,
                    COMPONENT,
                    COMMON_CAUSE_GROUP,
                    STUDY,
                    BLOCK_DIAGRAM,
                    FAULT_TREE,
                    STATE_GRAPH,
                    PART,
                    SUBDIAGRAM,
                    COPIES,
                    SERIES,
                    PARALLEL,
                    K_OUT_OF_N,
                    STANDBY,
                    NETWORK,
                    JUNCTION,
                    LINK,
                    STATE,
                    TRANSITION,
                    NOTE -> throw ElementKind.misplaced(event);
        };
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

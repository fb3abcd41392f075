package dev.holdfast.drawing.route;

import java.awt.Rectangle;

/**
 * A node that has been placed.
 *
 * @param entry the height at which a link had best arrive
 * @param exit the height at which it had best leave
 */
public record Obstacle(Rectangle bounds, Form form, int entry, int exit) {
    /** The least room between two nodes. */
    public static final int GAP = 16;

    /** The outline on which links end. */
    public enum Form {
        /** A block or a group. */
        BOX,
        /** A junction. Its links point at its centre, since it is too small to have them side by side. */
        DOT,
        /** A state. */
        OVAL
    }
}

package dev.holdfast.drawing.route;

/** Something to be routed between two nodes, given by their indices. */
public record Connection(int from, int to, Kind kind) {
    /** As a start, the left edge of the drawing; as an end, the right edge. */
    public static final int OUTSIDE = -1;

    boolean isLead() {
        return from == OUTSIDE || to == OUTSIDE;
    }

    /** How it may be drawn. */
    public enum Kind {
        /** From left to right where it can, and on one trunk with others that have its start, or else its end. */
        ONE_WAY,
        /** Alone, since a trunk would lead from one such link into the other. */
        TWO_WAY,
        /** Alone, since it has a rate of its own, and as a curve where there is room. */
        TRANSITION
    }
}

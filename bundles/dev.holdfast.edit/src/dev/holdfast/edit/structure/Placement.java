package dev.holdfast.edit.structure;

import dev.holdfast.model.Element;

/** Where something is put in a diagram. */
public record Placement(Spot anchor, Side side) {
    /** A place beside an element that is not an occurrence of an event. */
    public static Placement of(Element anchor, Side side) {
        return new Placement(Spot.of(anchor), side);
    }

    /** Which side of the anchor. */
    public enum Side {
        /** In series before a block; the input before an event. */
        BEFORE,
        /** In series after a block; the input after an event. */
        AFTER,
        /** In parallel above a block; a gate between an event and its parent. */
        ABOVE,
        /** In parallel below a block. */
        BELOW,
        /** In a diagram, a group or a network; on a link; as the last input of a gate. */
        INSIDE
    }
}

package dev.holdfast.drawing.scene;

import dev.holdfast.edit.structure.Spot;
import dev.holdfast.model.Element;
import java.awt.Rectangle;

/**
 * One drawn occurrence of an element.
 *
 * @param entry the height at which the wire comes into a block
 * @param exit the height at which it leaves
 * @param layer higher layers lie on top
 */
public record Glyph(Key key, Role role, Rectangle bounds, int entry, int exit, int layer) {
    /** A glyph whose wires, if it has any, are at mid-height. */
    public Glyph(Key key, Role role, Rectangle bounds, int layer) {
        this(key, role, bounds, bounds.y + bounds.height / 2, bounds.y + bounds.height / 2, layer);
    }

    /** The element that it shows. */
    public Element element() {
        return key.spot().element();
    }

    /**
     * What stays the same of a glyph from one layout to the next.
     *
     * @param copy tells the drawn copies of one block apart; empty for the first
     */
    public record Key(Spot spot, String copy) {
        /** The key of an element that is drawn once. */
        public static Key of(Element element) {
            return new Key(Spot.of(element), "");
        }
    }

    /** How it is drawn. */
    public enum Role {
        /** The diagram's name and value. */
        CAPTION,
        /** A place that waits for its first block, event or state. */
        VACANCY,
        /** A component or a subdiagram. */
        BOX,
        /** A point of a network. */
        DOT,
        /** A group, with its outline and title. */
        FRAME,
        /** A group that its wires show well enough. */
        BARE,
        /** The circle that says k/n. */
        VOTE,
        /** An event, with its inputs below it. */
        EVENT,
        /** A gate whose inputs are hidden. */
        COLLAPSED,
        /** A gate whose inputs are drawn at another of its occurrences. */
        REFERENCE,
        /** A state. */
        STATE,
        /** A note. */
        NOTE;

        /** Whether it is a thing of its own, rather than a title, an outline or an empty place. */
        public boolean isSymbol() {
            return this != CAPTION && this != VACANCY && this != FRAME && this != BARE;
        }
    }
}

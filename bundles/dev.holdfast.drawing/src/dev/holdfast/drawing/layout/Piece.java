package dev.holdfast.drawing.layout;

/**
 * A block that has been measured, and can then be put anywhere.
 *
 * @param entry how far below its top the wire comes in
 * @param exit how far below its top the wire leaves
 */
record Piece(int width, int height, int entry, int exit, Placing placing) {
    /** Adds the block's glyphs and wires to the scene, with its top left corner there. */
    interface Placing {
        void at(int x, int y);
    }
}

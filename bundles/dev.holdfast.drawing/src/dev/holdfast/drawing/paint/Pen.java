package dev.holdfast.drawing.paint;

import java.awt.Color;
import java.awt.Shape;
import org.jspecify.annotations.Nullable;

/** Something to draw with: the screen, or a file. */
public interface Pen {
    /** Fills the shape, unless the fill is null, and then draws its outline, unless the line is null. */
    void draw(Shape shape, @Nullable Color fill, @Nullable Line line);

    /** Writes one line of text that starts at x and is centred on y. */
    void write(String text, double x, double y, Type type, Color colour);

    /** How wide the text would be. */
    double width(String text, Type type);

    /** How an outline is drawn. */
    record Line(Color colour, float width, boolean dashed) {}

    /** The sizes of text, in pixels. */
    enum Type {
        TITLE(15, true),
        NAME(12, false),
        SYMBOL(12, true),
        SMALL(11, false);

        private final int pixels;
        private final boolean bold;

        Type(int pixels, boolean bold) {
            this.pixels = pixels;
            this.bold = bold;
        }

        /** The height of the font. */
        public int pixels() {
            return pixels;
        }

        /** Whether it is bold. */
        public boolean bold() {
            return bold;
        }
    }
}

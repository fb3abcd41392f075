package dev.holdfast.drawing.export;

import dev.holdfast.drawing.paint.Pen;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/** The fonts of exported drawings. */
final class Fonts {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private Fonts() {}

    static Font of(Pen.Type type) {
        return new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, type.pixels());
    }

    static double width(String text, Pen.Type type) {
        return of(type).getStringBounds(text, EXACT).getWidth();
    }

    /** The baseline of a line that is centred on y. */
    static double baseline(double y, Pen.Type type) {
        return y + 0.35 * type.pixels();
    }
}

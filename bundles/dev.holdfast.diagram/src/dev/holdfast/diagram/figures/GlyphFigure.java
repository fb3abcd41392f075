package dev.holdfast.diagram.figures;

import dev.holdfast.drawing.scene.Glyph;
import java.util.function.BiConsumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;

/** One glyph. Its bounds follow the scene, and the whole canvas is painted after a layout, so it sends no events. */
public final class GlyphFigure extends Figure {
    private static final int TITLE_BAND = 24;
    private static final int RIM = 6;

    private final BiConsumer<Graphics, Glyph> painting;
    private Glyph glyph;

    /** A figure that paints its glyph that way. */
    public GlyphFigure(Glyph glyph, BiConsumer<Graphics, Glyph> painting) {
        this.painting = painting;
        this.glyph = glyph;
        setGlyph(glyph);
    }

    /** Takes the glyph of a new layout. */
    public void setGlyph(Glyph laidOut) {
        glyph = laidOut;
        bounds.x = glyph.bounds().x;
        bounds.y = glyph.bounds().y;
        bounds.width = glyph.bounds().width;
        bounds.height = glyph.bounds().height;
    }

    /** A group is hit on its title and its outline, so that a marquee can start inside it. */
    @Override
    public boolean containsPoint(int x, int y) {
        return bounds.contains(x, y)
                && switch (glyph.role()) {
                    case BARE -> false;
                    case CAPTION -> x < bounds.x + 200;
                    case FRAME ->
                        y < bounds.y + TITLE_BAND
                                || !bounds.getExpanded(-RIM, -RIM).contains(x, y);
                    default -> true;
                };
    }

    @Override
    public void paint(Graphics graphics) {
        painting.accept(graphics, glyph);
    }
}

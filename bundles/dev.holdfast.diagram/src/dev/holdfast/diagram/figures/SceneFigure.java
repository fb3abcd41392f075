package dev.holdfast.diagram.figures;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.drawing.paint.Painter;
import java.util.function.Function;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;

/** The paper and the wires, under the figures of the glyphs. */
public final class SceneFigure extends Figure {
    private final Function<Graphics, Painter> painters;

    /** A figure that gets a painter for each paint. */
    public SceneFigure(Function<Graphics, Painter> painters) {
        this.painters = painters;
    }

    /** Children are not clipped to their bounds, since badges and halos overhang them. */
    @Override
    public void paint(Graphics graphics) {
        Rectangle clip = graphics.getClip(new Rectangle()).expand(Painter.OVERHANG, Painter.OVERHANG);
        Painter painter = painters.apply(graphics);
        graphics.pushState();
        graphics.setBackgroundColor(Colours.of(Ink.PAPER.on(painter.dark())));
        graphics.fillRectangle(clip);
        painter.wires(new java.awt.Rectangle(clip.x, clip.y, clip.width, clip.height));
        for (Object child : getChildren()) {
            if (((IFigure) child).intersects(clip)) {
                ((IFigure) child).paint(graphics);
            }
        }
        graphics.popState();
    }
}

package dev.holdfast.diagram.figures;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;

/** A tinted area that shows where something will go. */
public final class Cue extends Figure {
    private static final int THIN = 8;

    /** A cue over that area. */
    public Cue(Rectangle area) {
        setBounds(area);
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.setBackgroundColor(Colours.of(Ink.SELECTED.on(false)));
        graphics.setAlpha(Math.min(bounds.width, bounds.height) < THIN ? 255 : 60);
        graphics.fillRectangle(bounds);
    }
}

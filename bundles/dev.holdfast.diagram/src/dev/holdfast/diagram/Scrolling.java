package dev.holdfast.diagram;

import dev.holdfast.drawing.scene.Scene;
import java.util.List;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.GraphicalEditPart;

/** Scrolls a canvas to what should be seen. */
record Scrolling(FigureCanvas canvas) {
    void reveal(GraphicalEditPart part) {
        reveal(part, false);
    }

    void reveal(GraphicalEditPart part, boolean centring) {
        canvas.getLightweightSystem().getUpdateManager().performUpdate();
        Rectangle place = part.getFigure().getBounds().getCopy();
        part.getFigure().translateToAbsolute(place);
        org.eclipse.swt.graphics.Rectangle view = canvas.getClientArea();
        Point origin = canvas.getViewport().getViewLocation();
        canvas.getViewport()
                .setViewLocation(
                        origin.x + shift(place.x, place.width, view.width, centring),
                        origin.y + shift(place.y, place.height, view.height, centring));
    }

    /** As far as centres what is out of view. What is partly in view and fits is centred too, or else comes just into it. */
    private static int shift(int start, int length, int room, boolean centring) {
        int least = length > room ? 0 : Math.min(start, 0) + Math.max(0, start + length - room);
        return start >= room || start + length <= 0 || centring && least != 0 ? start + (length - room) / 2 : least;
    }

    /** When a view takes much of the canvas at once, the selection stays in sight, or else the symbols rather than the title. */
    void keepInView(List<?> selected, Scene scene, double zoom) {
        Point origin = canvas.getViewport().getViewLocation();
        if (!selected.isEmpty()) {
            reveal((GraphicalEditPart) selected.get(0), true);
        } else if (origin.y == 0) {
            int top = scene.glyphs().values().stream()
                    .filter(glyph -> glyph.role().isSymbol())
                    .mapToInt(glyph -> glyph.bounds().y)
                    .min()
                    .orElse(0);
            int hidden = (int) (scene.size().height * zoom) - canvas.getSize().y;
            canvas.getViewport()
                    .setViewLocation(
                            origin.x, Math.max(0, Math.min(hidden - Scene.MARGIN, (int) (top * zoom) - Scene.MARGIN)));
        }
    }
}

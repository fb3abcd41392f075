package dev.holdfast.diagram.figures;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.drawing.scene.Edge;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.draw2d.ChopboxAnchor;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.PolylineConnection;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.draw2d.geometry.Rectangle;

/** A link or a transition. It takes its route from the scene, except while one of its ends is being dragged. */
public final class EdgeFigure extends PolylineConnection {
    private final Supplier<Edge> edge;
    private final BiConsumer<Graphics, Edge> painting;

    /** A figure that paints the current edge that way. */
    public EdgeFigure(Supplier<Edge> edge, BiConsumer<Graphics, Edge> painting) {
        this.edge = edge;
        this.painting = painting;
        setTolerance(3);
        setLineWidth(2);
        setForegroundColor(Colours.of(Ink.SELECTED.on(false)));
    }

    private boolean isLoose() {
        return !(getSourceAnchor() instanceof Rest && getTargetAnchor() instanceof Rest);
    }

    @Override
    public void layout() {
        if (isLoose()) {
            super.layout();
            return;
        }
        PointList route = new PointList();
        edge.get()
                .points()
                .forEach(point -> route.addPoint((int) Math.round(point.getX()), (int) Math.round(point.getY())));
        setPoints(route);
        fireFigureMoved();
    }

    /** With room for the label. The superclass reads the field itself, and clears it when the points change. */
    @Override
    public Rectangle getBounds() {
        if (bounds == null) {
            bounds = getPoints().getBounds().getExpanded(120, 24);
        }
        return bounds;
    }

    @Override
    protected void outlineShape(Graphics graphics) {
        if (isLoose()) {
            super.outlineShape(graphics);
        } else {
            painting.accept(graphics, edge.get());
        }
    }

    /** The anchor of an end that is not being dragged. */
    public static final class Rest extends ChopboxAnchor {
        /** An anchor on the figure. */
        public Rest(IFigure owner) {
            super(owner);
        }
    }
}

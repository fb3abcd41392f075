package dev.holdfast.diagram.figures;

import dev.holdfast.drawing.scene.Edge;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.draw2d.Graphics;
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
        setTolerance(5);
    }

    private boolean isLoose() {
        return getSourceAnchor() == null
                || getTargetAnchor() == null
                || getSourceAnchor().getOwner() == null
                || getTargetAnchor().getOwner() == null;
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

    /** With room for the label. */
    @Override
    public Rectangle getBounds() {
        return getPoints().getBounds().getExpanded(120, 24);
    }

    @Override
    protected void outlineShape(Graphics graphics) {
        if (isLoose()) {
            super.outlineShape(graphics);
        } else {
            painting.accept(graphics, edge.get());
        }
    }
}

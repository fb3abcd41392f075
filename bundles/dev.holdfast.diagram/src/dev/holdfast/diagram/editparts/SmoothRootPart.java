package dev.holdfast.diagram.editparts;

import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.ScalableLayeredPane;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.editparts.ScalableRootEditPart;

/** GEF's layers, scaled by the graphics system, so that text and curves stay in proportion at any zoom. */
public final class SmoothRootPart extends ScalableRootEditPart {
    @Override
    protected ScalableLayeredPane createScaledLayers() {
        ScalableLayeredPane layers = new ScalableLayeredPane() {
            @Override
            protected void paintClientArea(Graphics graphics) {
                graphics.pushState();
                graphics.scale(getScale());
                graphics.pushState();
                paintChildren(graphics);
                graphics.popState();
                graphics.popState();
            }
        };
        layers.add(createGridLayer(), GRID_LAYER);
        layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
        layers.add(
                new FreeformLayer() {
                    @Override
                    public Dimension getPreferredSize(int width, int height) {
                        return new Dimension();
                    }

                    @Override
                    public boolean containsPoint(int x, int y) {
                        return false;
                    }
                },
                SCALED_FEEDBACK_LAYER);
        return layers;
    }
}

package dev.holdfast.diagram;

import dev.holdfast.drawing.scene.Scene;
import java.util.function.Supplier;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.jspecify.annotations.Nullable;

/** The scale of a canvas, and the buttons that change it. */
public final class Zoom {
    private static final double[] LEVELS = {
        0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.65, 0.8, 0.9, 1, 1.25, 1.5, 2, 3, 4
    };

    private final ZoomManager scale;
    private final FigureCanvas canvas;
    private final Supplier<Scene> scene;
    private @Nullable ToolItem percent;

    Zoom(ZoomManager scale, FigureCanvas canvas, Supplier<Scene> scene) {
        this.scale = scale;
        this.canvas = canvas;
        this.scene = scene;
        scale.setZoomLevels(LEVELS);
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                step(event.count > 0);
            }
        });
    }

    ToolBar createButtons(Composite parent) {
        ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), bar);
        button(bar, "Zoom out", () -> step(false)).setImage(images.create(Icons.named("zoom-out")));
        percent = button(bar, "Actual size", this::reset);
        button(bar, "Zoom in", () -> step(true)).setImage(images.create(Icons.named("zoom-in")));
        button(bar, "Fit in the window", () -> fit(0)).setImage(images.create(Icons.named("zoom-fit")));
        percent.setText("100%");
        // The widest text, so that the palette keeps its width at any scale.
        bar.setLayoutData(new GridData(bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
        return bar;
    }

    private static ToolItem button(ToolBar bar, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Every change comes through here, since GEF 3.2 and GEF Classic have no type of zoom listener in common. */
    private void set(double factor) {
        scale.setZoom(factor);
        if (percent != null) {
            percent.setText(Math.round(100 * factor()) + "%");
        }
    }

    /** One level in or out. */
    public void step(boolean in) {
        set(in ? scale.getNextZoomLevel() : scale.getPreviousZoomLevel());
    }

    /** 100%. */
    public void reset() {
        set(1);
    }

    /** As large as shows the whole diagram, but no less than the least and no more than 100%. */
    public void fit(double least) {
        org.eclipse.swt.graphics.Point room = canvas.getSize();
        double fitting = Math.min(
                (room.x - 2) / scene.get().size().getWidth(),
                (room.y - 2) / scene.get().size().getHeight());
        set(Math.max(least, Math.min(1, fitting)));
    }

    /** The scale; 1 is 100%. */
    public double factor() {
        return scale.getZoom();
    }
}

package dev.holdfast.workbench.widgets;

import dev.holdfast.analysis.result.Curve;
import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.report.Chart;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Curves, one on show at a time, with a tab for each. */
public final class Charts extends Composite {
    private final CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    private final Canvas canvas = new Canvas(tabs, SWT.NO_BACKGROUND);
    private List<Curve> curves = List.of();
    private @Nullable Image image;

    /** No curves yet. */
    public Charts(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> forget());
        canvas.addListener(SWT.Dispose, event -> forget());
        tabs.addListener(SWT.Selection, event -> forget());
    }

    /** Shows these, and stays on the same tab if it can. */
    public void show(List<Curve> shown) {
        if (shown.equals(curves)) {
            return;
        }
        curves = shown;
        int selected = Math.max(0, Math.min(tabs.getSelectionIndex(), curves.size() - 1));
        Stream.of(tabs.getItems()).forEach(CTabItem::dispose);
        for (Curve curve : curves) {
            CTabItem tab = new CTabItem(tabs, SWT.NONE);
            tab.setText(LegacyActionTools.escapeMnemonics(
                    curves.size() == 1 ? curve.title() : curve.y().label()));
            tab.setToolTipText(curve.title());
            tab.setControl(canvas);
        }
        tabs.setSelection(selected);
        forget();
    }

    /** The curves. */
    public List<Curve> curves() {
        return curves;
    }

    private void forget() {
        if (image != null) {
            image.dispose();
            image = null;
        }
        canvas.redraw();
    }

    private void paint(GC graphics) {
        Point size = canvas.getSize();
        if (tabs.getSelectionIndex() < 0 || size.x < 2 || size.y < 2) {
            return;
        }
        if (image == null) {
            Chart chart = new Chart(curves.get(tabs.getSelectionIndex()), Ink.PAPER.on(Colours.isDark(this)));
            image = new Image(
                    getDisplay(), (ImageDataProvider) zoom -> pixels(chart.image(size.x, size.y, zoom / 100.0)));
        }
        graphics.drawImage(image, 0, 0);
    }

    private static ImageData pixels(java.awt.image.BufferedImage picture) {
        int width = picture.getWidth();
        ImageData data = new ImageData(width, picture.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        int[] row = new int[width];
        for (int y = 0; y < picture.getHeight(); y++) {
            data.setPixels(0, y, width, picture.getRGB(0, y, width, 1, row, 0, width), 0);
        }
        return data;
    }
}

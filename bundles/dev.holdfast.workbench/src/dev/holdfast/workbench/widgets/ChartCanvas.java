package dev.holdfast.workbench.widgets;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.report.Chart;
import dev.holdfast.report.ChartFile;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Shows one chart, which its menu exports. */
public final class ChartCanvas extends Canvas {
    private final Runnable export;
    private Optional<Chart> chart = Optional.empty();
    private @Nullable Image image;

    /** No chart yet. */
    public ChartCanvas(Composite parent) {
        super(parent, SWT.NO_BACKGROUND);
        Colours.follow(this, this::forget);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> forget());
        addListener(SWT.Dispose, event -> forget());
        export = FileChooser.offerExport(
                this,
                "Export Chart…",
                () -> chart.orElseThrow().id(),
                file -> ChartFile.of(chart.orElseThrow(), file),
                ".svg",
                ".png");
    }

    /** Shows this one, or hides. */
    public void show(Optional<Chart> shown) {
        if (!shown.equals(chart)) {
            chart = shown;
            setToolTipText(chart.map(Chart::title)
                    .map(LegacyActionTools::escapeMnemonics)
                    .orElse(null));
            forget();
        }
        setVisible(chart.isPresent());
    }

    /** The chart on show. */
    public Optional<Chart> chart() {
        return chart;
    }

    /** Asks for a file, and writes the chart to it. */
    public void export() {
        chart.ifPresent(any -> export.run());
    }

    private void forget() {
        if (image != null) {
            image.dispose();
            image = null;
        }
        redraw();
    }

    private void paint(GC graphics) {
        Point size = getSize();
        if (chart.isEmpty() || size.x < 2 || size.y < 2) {
            return;
        }

        if (image == null) {
            Chart drawn = chart.get();
            java.awt.Color paper = Ink.PAPER.on(Colours.isDark(this));
            image = new Image(
                    getDisplay(), (ImageDataProvider) zoom -> pixels(drawn.image(size.x, size.y, zoom / 100.0, paper)));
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

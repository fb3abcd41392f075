package dev.holdfast.workbench.widgets;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.report.Chart;
import dev.holdfast.report.ChartFile;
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

/** Charts, one on show at a time, with a tab for each. */
public final class Charts extends Composite {
    private final CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    private final Canvas canvas = new Canvas(tabs, SWT.NO_BACKGROUND);
    private final Runnable export;
    private List<Chart> charts = List.of();
    private @Nullable Image image;

    /** No charts yet. */
    public Charts(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> forget());
        canvas.addListener(SWT.Dispose, event -> forget());
        tabs.addListener(SWT.Selection, event -> forget());
        Colours.follow(canvas, this::forget);
        export = FileChooser.offerExport(
                canvas,
                "Export Chart…",
                () -> charts.get(tabs.getSelectionIndex()).id(),
                file -> ChartFile.of(charts.get(tabs.getSelectionIndex()), file),
                ".svg",
                ".png");
    }

    /** Asks for a file, and writes the chart on show to it. */
    public void export() {
        if (!charts.isEmpty()) {
            export.run();
        }
    }

    /** Shows these, and stays on the same tab if it can. */
    public void show(List<Chart> shown) {
        if (shown.equals(charts)) {
            return;
        }
        charts = shown;
        int selected = Math.max(0, Math.min(tabs.getSelectionIndex(), charts.size() - 1));
        Stream.of(tabs.getItems()).skip(charts.size()).forEach(CTabItem::dispose);
        for (int i = 0; i < charts.size(); i++) {
            CTabItem tab = i < tabs.getItemCount() ? tabs.getItem(i) : new CTabItem(tabs, SWT.NONE);
            tab.setText(LegacyActionTools.escapeMnemonics(
                    charts.size() == 1 ? charts.get(i).title() : charts.get(i).label()));
            tab.setToolTipText(charts.get(i).title());
            if (tab.getControl() == null) {
                tab.setControl(canvas);
            }
        }
        tabs.setSelection(selected);
        canvas.setVisible(!charts.isEmpty());
        forget();
    }

    /** Brings the chart with that id to the front, if there is one. */
    public void reveal(String id) {
        int index = charts.stream().map(Chart::id).toList().indexOf(id);
        if (index >= 0) {
            tabs.setSelection(index);
            forget();
        }
    }

    /** The charts. */
    public List<Chart> charts() {
        return charts;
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
            Chart chart = charts.get(tabs.getSelectionIndex());
            java.awt.Color paper = Ink.PAPER.on(Colours.isDark(this));
            image = new Image(
                    getDisplay(), (ImageDataProvider) zoom -> pixels(chart.image(size.x, size.y, zoom / 100.0, paper)));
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

package dev.holdfast.workbench.views;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import dev.holdfast.report.summary.Cell;
import dev.holdfast.report.summary.Summary;
import dev.holdfast.workbench.widgets.CellGrid;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The weak links as bars. A click on one marks its elements in the diagram. */
final class BarChart {
    /** The share of the width that a bar of 100% takes. */
    private static final double LONGEST = 0.32;

    private static final int GAP = 8;
    private static final int THICKNESS = 11;

    private final CellGrid title;
    private final CellGrid grid;
    private List<Summary.Bar> bars = List.of();

    BarChart(Composite parent, Consumer<List<String>> picked) {
        title = new CellGrid(parent);
        grid = new CellGrid(parent).leaving(LONGEST);
        grid.onPick(row -> picked.accept(bars.get(row).elements()));
        grid.addListener(SWT.Paint, event -> paint(event.gc));
    }

    List<Control> controls() {
        return List.of(title, grid);
    }

    void show(Summary summary) {
        bars = summary.bars();
        title.show(
                bars.isEmpty()
                        ? List.of()
                        : List.of(List.of(
                                Cell.of(summary.weakLinks().orElseThrow().title(), Cell.Tone.HEADING))));
        grid.show(bars.stream()
                .map(bar -> List.of(Cell.of(bar.name(), Cell.Tone.PLAIN), bar.percent()))
                .toList());
        grid.redraw();
    }

    private void paint(GC graphics) {
        int left = grid.usedWidth() + GAP;
        int room = grid.getSize().x - left;
        for (int row = 0; row < bars.size(); row++) {
            Rectangle box = grid.rowBounds(row);
            int top = box.y + (box.height - THICKNESS) / 2;
            graphics.setBackground(Colours.of(Ink.BOX, grid));
            graphics.fillRectangle(left, top, room, THICKNESS);
            graphics.setBackground(Colours.of(Ink.HOT, grid));
            graphics.fillRectangle(
                    left,
                    top,
                    Math.max(1, (int)
                            Math.round(room * Math.min(1, bars.get(row).share()))),
                    THICKNESS);
        }
    }
}

package dev.holdfast.workbench.widgets;

import dev.holdfast.report.summary.Cell;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Layout;

/** Lays labels out in columns. Where the width is short, the widest columns wrap first, and numbers last; GridLayout would cut them. */
final class WrappingGridLayout extends Layout {

    private static final int ROW_GAP = 3;

    /** A longer word may be broken. */
    private static final int LONGEST_WORD = 160;

    /** A number may be this many times as wide as a text before it wraps. */
    private static final int NUMBER_ALLOWANCE = 2;

    private final List<Label> labels;
    private final Map<Label, Extent> extents = new IdentityHashMap<>();
    private int columns = 1;
    private int gap = 14;
    private double free;
    private int used;

    /** On one line, the width of the longest word, and the height at each width that has been tried. Asking the toolkit is slow. */
    private record Extent(Point whole, int word, boolean number, Map<Integer, Integer> heights) {}

    /** The list is the owner's, row by row. */
    WrappingGridLayout(List<Label> labels) {
        this.labels = labels;
    }

    void setColumns(int count) {
        columns = count;
        extents.keySet().removeIf(Label::isDisposed);
    }

    void setGap(int pixels) {
        gap = pixels;
    }

    void leave(double share) {
        free = share;
    }

    /** The label's text or font has changed. */
    void forget(Label label) {
        extents.remove(label);
    }

    int used() {
        return used;
    }

    int least() {
        return (int) (total(widths(0)) / (1 - free));
    }

    private Extent extentOf(Label label) {
        return extents.computeIfAbsent(label, key -> {
            Point whole = label.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            GC measure = new GC(label.getParent());
            measure.setFont(label.getFont());
            int word = Stream.of(label.getText().split(" "))
                    .mapToInt(each -> measure.textExtent(each).x + 2)
                    .max()
                    .orElse(0);
            measure.dispose();
            return new Extent(
                    whole,
                    Math.min(LONGEST_WORD, word),
                    ((Cell) label.getData()).tone() == Cell.Tone.NUMBER,
                    new HashMap<>());
        });
    }

    /** The columns' widths, if no text may be wider than the cap. */
    private int[] widths(int cap) {
        int[] widths = new int[columns];
        for (int i = 0; i < labels.size(); i++) {
            Extent extent = extentOf(labels.get(i));
            widths[i % columns] = Math.max(
                    widths[i % columns],
                    Math.min(extent.whole.x, Math.max(extent.word, extent.number ? NUMBER_ALLOWANCE * cap : cap)));
        }
        return widths;
    }

    private int total(int[] widths) {
        return IntStream.of(widths).sum() + gap * (widths.length - 1);
    }

    private Point arrange(int width, boolean move) {
        int room = (int) (width * (1 - free));
        int cap = 0;
        for (int step = Integer.highestOneBit(Math.max(1, room)); step > 0; step /= 2) {
            cap += total(widths(cap + step)) <= room ? step : 0;
        }
        int[] widths = widths(cap);
        int y = 0;
        for (int first = 0; first < labels.size(); first += columns) {
            int[] heights = new int[columns];
            for (int column = 0; column < columns; column++) {
                Label label = labels.get(first + column);
                Extent extent = extentOf(label);
                heights[column] = extent.whole.x <= widths[column]
                        ? extent.whole.y
                        : extent.heights.computeIfAbsent(
                                widths[column], narrower -> label.computeSize(narrower, SWT.DEFAULT).y);
            }
            int x = 0;

            for (int column = 0; column < columns; column++) {
                Label label = labels.get(first + column);

                Rectangle place = new Rectangle(x, y, widths[column], heights[column]);
                if (move && !place.equals(label.getBounds())) {
                    label.setBounds(place);
                    label.getParent().redraw();
                }
                x += widths[column] + gap;
            }
            y += IntStream.of(heights).max().orElseThrow() + ROW_GAP;
        }
        return new Point(total(widths), Math.max(1, y - ROW_GAP));
    }

    @Override
    protected Point computeSize(Composite grid, int widthHint, int heightHint, boolean changed) {
        return arrange(widthHint == SWT.DEFAULT ? Short.MAX_VALUE : widthHint, false);
    }

    @Override
    protected void layout(Composite grid, boolean changed) {
        used = arrange(grid.getClientArea().width, true).x;
    }
}

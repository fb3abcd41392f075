package dev.holdfast.workbench.views;

import dev.holdfast.workbench.widgets.CellGrid;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Two columns of controls, or one where the width is short. The chart comes last, and takes the height that is left. */
final class SummaryLayout extends Layout {
    private static final int MARGIN = 8;
    private static final int GAP = 6;
    private static final int GUTTER = 18;
    private static final int LEAST_FOR_TWO = 860;
    private static final int WIDEST_SIDE = 620;
    private static final double SIDE = 0.34;
    private static final int LEAST_CHART = 170;
    private static final int STACKED_CHART = 220;

    private final List<Control> main;
    private final List<Control> side;
    private final Control chart;
    private final IntSupplier viewport;

    /** The lists are the owner's. The viewport is the height that shows without scrolling. */
    SummaryLayout(List<Control> main, List<Control> side, Control chart, IntSupplier viewport) {
        this.main = main;
        this.side = side;
        this.chart = chart;
        this.viewport = viewport;
    }

    /** The least width in which nothing is cut. */
    int leastWidth() {
        return 2 * MARGIN + leastOf(Stream.concat(main.stream(), side.stream()));
    }

    /** The same for one grid, shown or not. */
    static int widthFor(CellGrid grid) {
        return 2 * MARGIN + grid.leastWidth();
    }

    private static int leastOf(Stream<Control> controls) {
        return controls.filter(Control::getVisible)
                .mapToInt(control -> control instanceof CellGrid grid ? grid.leastWidth() : 0)
                .max()
                .orElse(0);
    }

    private int arrange(int width, boolean move) {
        int inner = width - 2 * MARGIN;
        int right = Math.max(leastOf(side.stream()), Math.min(WIDEST_SIDE, (int) (SIDE * inner)));
        boolean two = width >= LEAST_FOR_TWO
                && inner - right - GUTTER >= leastOf(main.stream())
                && (chart.getVisible() || side.stream().anyMatch(Control::getVisible));
        int bottom = stack(main, MARGIN, GAP, two ? inner - right - GUTTER : inner, move);
        int x = two ? MARGIN + inner - right : MARGIN;
        int y = stack(side, x, two ? GAP : bottom, two ? right : inner, move);
        int height =
                !chart.getVisible() ? 0 : two ? Math.max(LEAST_CHART, viewport.getAsInt() - y - GAP) : STACKED_CHART;
        if (move) {
            chart.setBounds(x, y, two ? right : inner, height);
        }
        return Math.max(bottom, y + height);
    }

    private static int stack(List<Control> controls, int x, int top, int width, boolean move) {
        int y = top;
        for (Control control : controls) {
            if (control.getVisible()) {
                int own = control instanceof Button
                        ? Math.min(width, control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
                        : width;
                int height = control.computeSize(own < width ? SWT.DEFAULT : width, SWT.DEFAULT).y;
                if (move) {
                    control.setBounds(x, y, own, height);
                }
                y += height + GAP;
            }
        }
        return y;
    }

    @Override
    protected Point computeSize(Composite body, int widthHint, int heightHint, boolean changed) {
        int width = widthHint == SWT.DEFAULT ? LEAST_FOR_TWO : widthHint;
        return new Point(width, arrange(width, false));
    }

    @Override
    protected void layout(Composite body, boolean changed) {
        arrange(body.getClientArea().width, true);
    }
}

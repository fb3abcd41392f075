package dev.holdfast.workbench.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** Grids of cells, one under another, that scroll where they do not fit. */
public final class CellColumn extends ScrolledComposite {
    private static final int MARGIN = 8;

    private final Composite body = new Composite(this, SWT.NONE);
    private final List<CellGrid> grids = new ArrayList<>();

    /** No grids yet. */
    public CellColumn(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
        setContent(body);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(20);
        addListener(SWT.Resize, event -> reflow());
    }

    /** Another grid at the end. */
    public CellGrid addGrid() {
        grids.add(new CellGrid(body));
        return grids.get(grids.size() - 1);
    }

    private void reflow() {
        int least = grids.stream().mapToInt(CellGrid::leastWidth).max().orElse(0);
        int width = Math.max(least, getClientArea().width - 2 * MARGIN);
        int y = MARGIN;
        for (CellGrid grid : grids) {
            grid.setBounds(MARGIN, y, width, grid.computeSize(width, SWT.DEFAULT).y);
            y += grid.getSize().y + 2 * MARGIN;
        }
        setMinSize(least + 2 * MARGIN, y);
    }
}

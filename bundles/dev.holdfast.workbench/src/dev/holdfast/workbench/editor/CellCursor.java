package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/**
 * The current cell of a sheet: its frame, and the keys and clicks that move it. Its row is always a selected one, however that
 * came to be selected, so typing never goes to a row that the user does not see as chosen.
 */
final class CellCursor {
    private final Table table;
    private int row = -1;
    private int column;

    CellCursor(Table table) {
        this.table = table;
        table.addListener(SWT.PaintItem, this::paint);
        table.addListener(SWT.MouseDown, this::click);
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item) {
                row = table.indexOf(item);
            }
            table.redraw();
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                event.doit = false;
                setColumn(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
            }
        });
    }

    /** Negative if no row is selected. */
    int row() {
        return row >= 0 && row < table.getItemCount() && table.isSelected(row)
                ? row
                : IntStream.of(table.getSelectionIndices()).min().orElse(-1);
    }

    int column() {
        return column;
    }

    /** Goes to that column, or to the nearest that there is. */
    void setColumn(int wanted) {
        column = Math.max(0, Math.min(table.getColumnCount() - 1, wanted));
        table.showColumn(table.getColumn(column));
        table.redraw();
    }

    /** Goes that many rows down, as far as there are any, and selects that row alone. */
    void moveDown(int rows) {
        if (table.getItemCount() > 0) {
            row = Math.max(0, Math.min(table.getItemCount() - 1, row() + rows));
            table.setSelection(row);
            table.notifyListeners(SWT.Selection, new Event());
        }
    }

    /** Goes one cell on or back, and from the end of a row to the next. */
    void step(int direction) {
        int next = column + direction;
        if (next >= 0 && next < table.getColumnCount()) {
            setColumn(next);
        } else if (row() + direction >= 0 && row() + direction < table.getItemCount()) {
            moveDown(direction);
            setColumn(Math.floorMod(next, table.getColumnCount()));
        }
    }

    private void click(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        if (item != null) {
            row = table.indexOf(item);
            // Left of the first cell's text is its mark.
            column = IntStream.range(0, table.getColumnCount())
                    .filter(each -> item.getBounds(each).width > 0 && item.getBounds(each).x <= event.x)
                    .max()
                    .orElse(0);
            table.redraw();
        }
    }

    private void paint(Event event) {
        TableItem item = (TableItem) event.item;
        if (event.index == column && table.indexOf(item) == row()) {
            Rectangle box = item.getBounds(event.index);
            event.gc.setForeground(Colours.of(Ink.HIGHLIGHT.on(false)));
            event.gc.setLineWidth(2);
            event.gc.drawRectangle(box.x + 1, event.y + 1, box.width - 3, event.height - 2);
        }
    }
}

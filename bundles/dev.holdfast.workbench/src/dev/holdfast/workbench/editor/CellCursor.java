package dev.holdfast.workbench.editor;

import dev.holdfast.diagram.Colours;
import dev.holdfast.drawing.paint.Ink;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.FocusCellHighlighter;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.TableItem;

/** The frame around the current cell of a sheet. */
final class CellCursor extends FocusCellHighlighter {
    private final TableViewer viewer;

    CellCursor(TableViewer viewer) {
        super(viewer);
        this.viewer = viewer;
        viewer.getTable().addListener(SWT.PaintItem, event -> {
            ViewerCell cell = getFocusCell();
            if (cell != null && cell.getItem() == event.item && cell.getColumnIndex() == event.index) {
                Rectangle box = ((TableItem) event.item).getBounds(event.index);
                event.gc.setForeground(Colours.of(Ink.HIGHLIGHT.on(false)));
                event.gc.setLineWidth(2);
                event.gc.drawRectangle(box.x + 1, event.y + 1, box.width - 3, event.height - 2);
            }
        });
    }

    @Override
    protected void focusCellChanged(ViewerCell cell, ViewerCell before) {
        viewer.getTable().redraw();
    }

    /** Enter, a double click or any letter starts editing the cell. */
    static final class Activation extends ColumnViewerEditorActivationStrategy {
        Activation(TableViewer viewer) {
            super(viewer);
        }

        @Override
        protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED
                    ? event.keyCode == SWT.CR
                            || !Character.isISOControl(event.character) && (event.stateMask & SWT.MOD1) == 0
                    : event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION;
        }
    }
}
